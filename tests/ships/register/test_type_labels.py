import pytest

import keelrule
from registers import batch, values

LABELS = {
    "ro-ro passenger ship": "Passenger/Ro-Ro Cargo Ship|Passenger Ro/Ro|Pasenger/RoRo Cargo",
    "passenger ship": "Passenger/General Cargo Ship|Passenger ship (HAZ-A)|Passenger yacht",
    "cruise ship": "Passenger (Cruise) Ship|Kreuzfahrtschiff|Twin-screw ocean liner",
    "ro-ro ship": "RoRo|Roll On Roll Off",
    "high-speed craft": "HSC|HSC (HAZ-D)",
    "vehicle carrier": "Vehicles Carrier|Dual fuel LNG Car Carrier",
    "bulk carrier": "LNG powered bulk carrier"
    "|Bulk Carrier With Container Capacity|Vraquier|Granelero|Chip Carrier",
    "container ship": "Methanol-fuelled container carrier|Fast Container Ship"
    "|Fully Cellular Containership|Porte-conteneurs|Containerschip",
    "combination carrier": "Combined Bulk And Oil Carrier|ComboCarrier|Bulk/Caustic Soda Carrier",
    "oil/chemical tanker": "Combined Chemical And Oil Tanker",
    "gas carrier": "Liquefied Petroleum Gas Carrier|FSRU|Ethylene/LPG",
    "crude oil tanker": "Crude Oil Tanker",
    "cargo ship": "Bluk Carrier|General Cargo/Tanker|Cargo (non-tanker)|Cargo (max 12 passengers)",
    "cargo ship or unpropelled ship": "Motor barge|Bunker barge",
    "dry cargo ship": "Live Fish Carrier|Break Bulk|Forest Products Carrier",
    "service ship": "Fishing Support Vessel|Anti-polution|Tank Cleaning Vessel",
    "heavy load carrier": "Yacht carrier|Semi-Sub Hl Vessel",
    "fishing vessel": "Fishing vessel|Stern Trawler",
    "pleasure yacht": "Pleasure craft|Sailing vessel",
    "warship": "Naval Auxiliary Tanker|Replenishment Tanker",
    "unpropelled ship": "Non Propelled Tank Barge|Tank Barge|Deck Cargo Pontoon, semi submersible",
    "product tanker": "Product Carrier",
    "chemical tanker": "Methanol Carrier",
    "oil tanker": "Asphalt/Bitumen",
    "tanker": "80|89.0|Liquid Bulk",
    "tug": "52|31|Former Navy Tug",
}


@pytest.mark.parametrize(("type", "labels"), LABELS.items())
def test_a_label_means_no_more_than_its_words_say(rulebook, type, labels):
    read = batch(rulebook, [{"type": label} for label in labels.split("|")])
    assert values(rulebook, read, "type") == [type] * read.fleet.size


def test_unknown_labels_are_counted_and_empty_ones_are_not(rulebook):
    read = batch(rulebook, "Type,GT\nZeppelin,1\nUnknown (HAZ-B),1\nZeppelin,1\nn/a,1\n")
    assert values(rulebook, read, "type") == [None] * 4
    assert read.unknown_labels == {"Zeppelin": 2}
    assert sorted(read.notes) == [0, 2]


@pytest.mark.parametrize(
    ("label", "applies"),
    [
        ("Chemical Tanker, Inland Waterways", "no"),
        ("Bulk Carrier, Laker Only", "no"),
        ("Freight Barge", "no"),
        ("Inland non-seagoing cargo", "no"),
        ("Lake Ferry", "no"),
        ("Army landing craft", "no"),
        ("Wooden ship of primitive build", "no"),
        ("Tankleichter", "no"),
        ("FPSO", "unknown"),
        ("Non-fishing vessel", "unknown"),
        ("Submarine cable layer", "yes"),
        ("Lakes-fitted Bulk Carrier", "yes"),
        ("Sea-river general cargo", "yes"),
        ("Barge Carrier", "yes"),
        ("Barge Container Carrier", "yes"),
    ],
)
def test_a_word_that_puts_a_ship_outside_the_convention_wins(label, applies):
    assert keelrule.check_fleet([{"type": label, "gt": 3000}])["convention"].tolist() == [applies]
