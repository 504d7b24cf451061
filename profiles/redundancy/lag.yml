description: The members of link aggregation groups
objects:
  IEEE8023-LAG-MIB:
    dot3adAggPortSelectedAggID: 1.2.840.10006.300.43.1.2.1.1.12
    dot3adAggPortAttachedAggID: 1.2.840.10006.300.43.1.2.1.1.13
    dot3adAggPortActorOperState: 1.2.840.10006.300.43.1.2.1.1.21
  IF-MIB:
    ifType: 1.3.6.1.2.1.2.2.1.3
    ifOperStatus: 1.3.6.1.2.1.2.2.1.8
    ifStackStatus: 1.3.6.1.2.1.31.1.2.1.3
# It can have thousands of rows, and changes only with the config.
cached: [ifStackStatus, ifType]
let:
  lagLinkUp(port): except(ifOperStatus[port], 3, 4) == 1
  lagShut(lag, port): ifAdminStatus[port] == 2 || ifAdminStatus[lag] == 2
  # Junos joins the logical units, as in ae0.0 over xe-0/0/1.0.
  lagOverUnits(lag, port): matches(at(lag, portName), '^(ae|reth)\d+\.\d+$') && matches(at(port, portName), '/.*\.')
  lagPortName(port): match(at(port, portName), '^((?:ae|reth|[a-z]+-\d+/\d+/)[\d:]+)\.\d+$') ?? at(port, portName)
  # Cisco, ProCurve and Linux give a LAG another type than ieee8023adLag(161).
  lagIsGroup(lag): >-
    matches(at(lag, portName), '(?i)^(po|port-?channel|trk|bond|lagg) ?\d+$') || ifType[lag] == 161
  lagJoins(lag, port): >-
    lag > 0 && port > 0 && has(at(port, portName)) &&
    (lagOverUnits(lag, port) || lagIsGroup(lag) && oneOf(ifType[port], 6, 62, 69, 117))
  # A port that is in no group may be an aggregator of its own.
  lagOfPort: except(dot3adAggPortSelectedAggID, 0, index) ?? except(dot3adAggPortAttachedAggID[index], 0, index)
  # Agents differ on the order of the bits, and these masks read the same from both ends. 60 is aggregation,
  # synchronization, collecting and distributing. A static LAG sets none of the others.
  lagBits: byte(dot3adAggPortActorOperState[index], 0) ?? 0
  lagInService: (dot3adAggPortAttachedAggID[index] ?? 1) != 0 && ((lagBits & 60) == 60 || (lagBits & 195) == 0)
readings:
  - kind: lag_member
    rows: dot3adAggPortSelectedAggID
    when: has(at(lagOfPort, portName)) && has(portName)
    value: lagLinkUp(index) && lagInService ?? (lagInService && has(dot3adAggPortAttachedAggID[index]))
    disabled: lagShut(lagOfPort, index)
    interface: lagPortName(index)
    labels: { lag: lagPortName(lagOfPort) }
  - kind: lag_member
    rows: ifStackStatus
    # The switches of Cisco Business, Eltex, FS and their kin have a row for each port of each VLAN.
    when: "!matches(sysObjectID, '^1\\.3\\.6\\.1\\.4\\.1\\.(9\\.6\\.1|89|3955|35265|52642\\.2)\\.')"
    unless: "!(lagJoins(arc(1), arc(2)) ?? false)"
    value: lagLinkUp(arc(2))
    disabled: lagShut(arc(1), arc(2))
    interface: lagPortName(arc(2))
    labels: { lag: lagPortName(arc(1)) }
