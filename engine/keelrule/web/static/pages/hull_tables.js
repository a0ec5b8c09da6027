// The columns of the tables that describe the inside of a hull, and the zones of a table of results.

import { facts } from "../lib/facts.js";
import { store } from "../lib/fields.js";
import { listColumn, placeColumn, plainColumn, pointsOf, pointsText } from "../lib/table.js";

const AXES = ["x", "y", "z"];
const NAME = plainColumn("name", "Name", { width: "wide" });
const METRES = { unit: "m" };
const POINT = AXES.map((axis, n) => placeColumn("at", n, 3, axis, METRES));
const BOTH_SIDES = plainColumn("mirror", "Also on the other side", { options: ["yes", "no"] });
const uses = facts.get("permeabilities")?.fields.find((field) => field.name === "use")?.options ?? [];

const pointsColumn = (label) => ({
  label,
  path: "at",
  width: "widest",
  read: (item) => (Array.isArray(item.at ?? []) ? pointsText(item.at) : null),
  write: (item, text) => store(item, "at", text.trim() && pointsOf(text)),
});

export const ROOMS = {
  name: "rooms",
  label: "Rooms",
  noun: "a room",
  hint: "A room is the part of the hull inside these limits. A blank is no limit. For a frame, write #45. Without a permeability, that of the use applies.",
  parts: AXES,
  columns: [
    NAME,
    ...AXES.flatMap((axis) => ["from", "to"].map((end, n) => placeColumn(axis, n, 2, `${axis} ${end}`, METRES))),
    plainColumn("use", "Use", { options: uses, width: "choice" }),
    plainColumn("permeability", "Permeability", { heading: "Perm." }),
    plainColumn("mirror", "Name of the mirror image", { heading: "Mirror image", width: "medium" }),
  ],
};

export const OPENINGS = {
  name: "openings",
  label: "Openings",
  noun: "an opening",
  hint: "Those that are not watertight. Until they are entered, no damage result can pass.",
  none: "The ship has no such opening",
  columns: [
    NAME,
    ...POINT,
    plainColumn("kind", "Kind", { options: ["unprotected", "weathertight"], width: "choice" }),
    listColumn("connects", "Leads to (room; room)", { width: "wide" }),
    { ...BOTH_SIDES, width: "medium" },
  ],
};

export const FURTHER = [
  {
    name: "frames",
    label: "Frame spacing",
    noun: "a spacing",
    hint: "From aft to forward. Frame 0 is at the aft perpendicular.",
    columns: [plainColumn("from", "From frame"), plainColumn("spacing", "Spacing", METRES)],
  },
  {
    name: "cross_flooding_connections",
    label: "Cross-flooding connections",
    noun: "a connection",
    columns: [listColumn("connects", "Rooms (room; room)", { width: "widest" }), plainColumn("time", "Time, such as 45 s", { width: "wide" })],
  },
  {
    name: "escape_routes",
    label: "Escape routes",
    noun: "an escape route",
    none: "The ship has none",
    columns: [NAME, pointsColumn("Points (x / y / z; x / y / z)"), plainColumn("kind", "Kind", { options: ["evacuation route", "escape hatch"], width: "wide" }), plainColumn("room", "Room", { width: "wide" })],
  },
  {
    name: "controls",
    label: "Controls of watertight doors and valves",
    noun: "a control",
    none: "The ship has none",
    columns: [NAME, pointsColumn("Point (x / y / z)"), plainColumn("room", "Room", { width: "wide" })],
  },
  {
    name: "profile",
    label: "Wind profile",
    noun: "an outline",
    hint: "The outlines of superstructures and deck cargo, seen from the side.",
    newItem: () => [],
    columns: [
      {
        label: "Corners (x / z; x / z; x / z)",
        path: "0",
        width: "widest",
        read: (outline) => (Array.isArray(outline) && outline.every(Array.isArray) ? pointsText(outline) : null),
        write: (outline, text) => outline.splice(0, outline.length, ...pointsOf(text)),
      },
    ],
  },
];

export const ZONES = {
  name: "zones",
  path: "subdivision.zones",
  label: "Watertight zones",
  noun: "a zone",
  hint: "From aft to forward, measured from the aft terminal. The last ends at Ls. Put ; between several values.",
  columns: [
    NAME,
    plainColumn("to", "Ends at", METRES),
    listColumn("penetrations", "Barriers, b", { ...METRES, width: "medium" }),
    listColumn("decks", "Decks, H", { ...METRES, width: "medium" }),
  ],
};
