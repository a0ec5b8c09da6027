import pytest

from registers import batch, values

LABELS = {
    "ro-ro passenger ship": "Passenger/Ro-Ro Cargo Ship|Passenger Ro/Ro|Pasenger/RoRo Cargo",
    "passenger ship": "Passenger/General Cargo Ship|Passenger ship (HAZ-A)|Passenger yacht",
    "cruise ship": "Passenger (Cruise) Ship|Kreuzfahrtschiff",
    "ro-ro ship": "RoRo|Roll On Roll Off",
    "high-speed craft": "HSC|HSC (HAZ-D)",
    "vehicle carrier": "Vehicles Carrier",
    "bulk carrier": "Bulk Carrier With Container Capacity|Vraquier|Granelero",
    "container ship": "Fully Cellular Containership|Porte-conteneurs|Containerschip",
    "combination carrier": "Combined Bulk And Oil Carrier",
    "oil/chemical tanker": "Combined Chemical And Oil Tanker",
    "gas carrier": "Liquefied Petroleum Gas Carrier",
    "crude oil tanker": "Crude Oil Tanker",
    "cargo ship": "Bluk Carrier|General Cargo/Tanker",
    "cargo ship or unpropelled ship": "Motor barge",
    "dry cargo ship": "Live Fish Carrier",
    "service ship": "Fishing Support Vessel|Anti-polution",
    "heavy load carrier": "Yacht carrier",
    "fishing vessel": "Fishing vessel|Stern Trawler",
    "pleasure yacht": "Pleasure craft|Sailing vessel",
    "warship": "Naval Auxiliary Tanker",
    "unpropelled ship": "Non Propelled Tank Barge",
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
