vendor: Huawei
description: Eth-Trunks, which many switches have in no standard table
mib_only: true
enterprises: [2011]
objects:
  HUAWEI-IF-EXT-MIB:
    hwTrunkIfIndex: 1.3.6.1.4.1.2011.5.25.41.1.3.3.1.4
    hwTrunkIfWorkingMode: 1.3.6.1.4.1.2011.5.25.41.1.3.3.1.9
    hwTrunkSelectStatus: 1.3.6.1.4.1.2011.5.25.41.1.4.1.1.3
cached: [hwTrunkIfIndex, hwTrunkIfWorkingMode]
let:
  trunk: hwTrunkIfIndex[arc(1)]
  # Only LACP, in modes 3 and 4, selects members.
  isDeselected: (oneOf(hwTrunkIfWorkingMode[arc(1)], 3, 4) ?? false) && hwTrunkSelectStatus == 2
readings:
  - kind: lag_member
    rows: hwTrunkSelectStatus
    when: has(at(trunk, portName)) && has(at(arc(2), portName))
    value: lagLinkUp(arc(2)) && !isDeselected
    disabled: lagShut(trunk, arc(2))
    interface: at(arc(2), portName)
    labels: { lag: "at(trunk, portName)" }
