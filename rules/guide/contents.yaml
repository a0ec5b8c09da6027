# The parts of chapter II-1 and the titles of their regulations, in reading order.
# Parts B to B-4 were numbered afresh in 2009. A rule takes the numbering of its own instrument, so
# a drill that was added in 2020 stands in part B-4 for a ship of any age.
parts:
  - id: A
    title: General
    regulations:
      II-1: Conventions before SOLAS 1974
      II-1/1: Application
      II-1/2: Definitions
      II-1/3: Definitions for parts C, D and E
  - id: A-1
    title: Structure of ships
    regulations:
      II-1/3-1: Structural, mechanical and electrical requirements
      II-1/3-2: Protective coatings of ballast tanks
      II-1/3-3: Safe access to tanker bows
      II-1/3-4: Emergency towing
      II-1/3-5: Asbestos
      II-1/3-6: Access to spaces in the cargo area
      II-1/3-7: Construction drawings
      II-1/3-8: Towing and mooring equipment
      II-1/3-9: Means of embarkation and disembarkation
      II-1/3-10: Goal-based construction standards
      II-1/3-11: Corrosion protection of cargo oil tanks
      II-1/3-12: Protection against noise
      II-1/3-13: Lifting appliances and anchor handling winches

  - id: B
    title: Subdivision and stability (as numbered before 2009)
    before: 2009-01-01
    regulations:
      II-1/4: Floodable length
      II-1/5: Permeability
      II-1/6: Permissible length of compartments
      II-1/7: Special requirements for subdivision
      II-1/8: Damage stability of passenger ships
      II-1/8-1: Damage stability of existing ro-ro passenger ships
      II-1/8-2: Two-compartment standard, ro-ro passenger ships
      II-1/8-3: Two-compartment standard, other passenger ships
      II-1/9: Ballasting of passenger ships
      II-1/10: Peak and machinery space bulkheads, passenger ships
      II-1/11: Peak and machinery space bulkheads, cargo ships
      II-1/12: Double bottoms in passenger ships
      II-1/12-1: Double bottoms in cargo ships other than tankers
      II-1/12-2: Access to spaces in the cargo area of oil tankers
      II-1/13: Subdivision load lines
      II-1/14: Construction and testing of watertight bulkheads
      II-1/15: Openings in watertight bulkheads, passenger ships
      II-1/16: Passenger ships carrying goods vehicles
      II-1/17: Openings in the shell below the margin line
      II-1/17-1: Openings in the shell below the bulkhead or freeboard deck
      II-1/18: Construction and testing of watertight doors
      II-1/19: Construction and testing of watertight decks and trunks
      II-1/20: Watertight integrity above the margin line
      II-1/20-1: Closure of cargo loading doors
      II-1/20-2: Watertight integrity below the ro-ro deck
      II-1/20-3: Access to ro-ro decks
      II-1/20-4: Closure of bulkheads on the ro-ro deck
      II-1/21: Bilge pumping arrangements
      II-1/22: Stability information
      II-1/23: Damage control plans in passenger ships
      II-1/23-1: Damage control in dry cargo ships
      II-1/23-2: Integrity of the hull and superstructure
      II-1/23-3: Water level detectors on single hold cargo ships
      II-1/24: Operation and inspection of watertight doors
      II-1/25: Entries in the log
  - id: B-1
    title: Subdivision and damage stability of cargo ships (1992)
    before: 2009-01-01
    regulations:
      II-1/25-1: Application
      II-1/25-2: Definitions
      II-1/25-3: Required subdivision index R
      II-1/25-4: Attained subdivision index A
      II-1/25-5: Calculation of the factor p
      II-1/25-6: Calculation of the factor s
      II-1/25-7: Permeability
      II-1/25-8: Stability information
      II-1/25-9: Openings in watertight bulkheads and internal decks
      II-1/25-10: External openings

  - id: B
    title: Subdivision and stability
    from: 2009-01-01
    regulations:
      II-1/4: General requirements for subdivision
  - id: B-1
    title: Stability
    from: 2009-01-01
    regulations:
      II-1/5: Intact stability
      II-1/5-1: Stability information for the master
      II-1/6: Required subdivision index R
      II-1/7: Attained subdivision index A
      II-1/7-1: Calculation of the factor p
      II-1/7-2: Calculation of the factor s
      II-1/7-3: Permeability
      II-1/8: Special requirements for passenger ship stability
      II-1/8-1: Systems and information after a flooding casualty
  - id: B-2
    title: Subdivision, watertight and weathertight integrity
    from: 2009-01-01
    regulations:
      II-1/9: Double bottoms
      II-1/10: Construction of watertight bulkheads
      II-1/11: Initial testing of watertight bulkheads
      II-1/12: Peak and machinery space bulkheads, shaft tunnels
      II-1/13: Openings in watertight bulkheads, passenger ships
      II-1/13-1: Openings in watertight bulkheads, cargo ships
      II-1/14: Passenger ships carrying goods vehicles
      II-1/15: Openings in the shell plating
      II-1/15-1: External openings in cargo ships
      II-1/16: Construction and testing of watertight closures
      II-1/16-1: Construction and testing of watertight decks and trunks
      II-1/17: Watertight integrity above the bulkhead deck
      II-1/17-1: Hull and superstructure of ro-ro passenger ships
  - id: B-3
    title: Subdivision load lines for passenger ships
    from: 2009-01-01
    regulations:
      II-1/18: Subdivision load lines
  - id: B-4
    title: Stability management
    from: 2009-01-01
    regulations:
      II-1/19: Damage control information
      II-1/19-1: Damage control drills
      II-1/20: Loading of ships
      II-1/21: Operation and inspection of watertight doors
      II-1/22: Prevention and control of water ingress
      II-1/22-1: Flooding detection systems
      II-1/23: Special requirements for ro-ro passenger ships
      II-1/24: Prevention of water ingress in cargo ships
      II-1/25: Water level detectors on single hold cargo ships
      II-1/25-1: Water level detectors on multiple hold cargo ships

  - id: C
    title: Machinery installations
    regulations:
      II-1/26 to 39: Earlier text for ships built before September 1984 (not included)
      II-1/26: General requirements for machinery
      II-1/27: Machinery
      II-1/28: Means of going astern
      II-1/29: Steering gear
      II-1/30: Electric and electrohydraulic steering gear
      II-1/31: Machinery controls
      II-1/32: Steam boilers and boiler feed systems
      II-1/33: Steam pipe systems
      II-1/34: Air pressure systems
      II-1/35: Ventilation of machinery spaces
      II-1/35-1: Bilge pumping arrangements
      II-1/36: Protection against noise
      II-1/37: Communication between bridge and machinery space
      II-1/38: Engineers' alarm
      II-1/39: Location of emergency installations
  - id: D
    title: Electrical installations
    regulations:
      II-1/40 to 45: Earlier text for ships built before September 1984 (not included)
      II-1/40: General requirements for electrical installations
      II-1/41: Main source of electrical power and lighting
      II-1/42: Emergency source of power in passenger ships
      II-1/42-1: Supplementary emergency lighting
      II-1/43: Emergency source of power in cargo ships
      II-1/44: Starting of emergency generating sets
      II-1/45: Precautions against shock and fire
  - id: E
    title: Periodically unattended machinery spaces
    regulations:
      II-1/46: General requirements for unattended spaces
      II-1/47: Fire precautions
      II-1/48: Protection against flooding
      II-1/49: Control of propulsion from the bridge
      II-1/50: Communication
      II-1/51: Alarm system
      II-1/52: Safety systems
      II-1/53: Machinery, boiler and electrical installations
      II-1/54: Special consideration for passenger ships
  - id: F
    title: Alternative design and arrangements
    regulations:
      II-1/55: Alternative design and arrangements
  - id: G
    title: Ships using low-flashpoint fuels
    regulations:
      II-1/56: Application
      II-1/57: Ships using low-flashpoint fuels
