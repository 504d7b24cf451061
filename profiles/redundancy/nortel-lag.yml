vendor: Nortel
description: Multi-link trunks of BayStack, the Ethernet Routing Switch and VOSS
mib_only: true
enterprises: [45, 2272]
objects:
  RAPID-CITY:
    rcPortMltId: 1.3.6.1.4.1.2272.1.4.10.1.1.16
    rcMltName: 1.3.6.1.4.1.2272.1.17.10.1.2
    rcMltEnable: 1.3.6.1.4.1.2272.1.17.10.1.8
    rcMltIfIndex: 1.3.6.1.4.1.2272.1.17.10.1.11
cached: [rcPortMltId, rcMltEnable]
readings:
  - kind: lag_member
    rows: rcPortMltId
    when: rcPortMltId > 0 && has(portName)
    value: lagLinkUp(index)
    disabled: ifAdminStatus[index] == 2 || rcMltEnable[rcPortMltId] == 2
    interface: portName
    labels:
      { lag: "at(rcMltIfIndex[rcPortMltId], portName) ?? rcMltName[rcPortMltId] ?? 'MLT ' + rcPortMltId" }
