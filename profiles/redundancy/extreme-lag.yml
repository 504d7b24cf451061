vendor: Extreme Networks
description: Load-sharing groups of ExtremeXOS, which go by the name of their master port
mib_only: true
enterprises: [1916]
objects:
  EXTREME-PORT-MIB:
    extremePortLoadshare2Status: 1.3.6.1.4.1.1916.1.4.3.1.4
readings:
  - kind: lag_member
    rows: extremePortLoadshare2Status
    when: has(at(arc(1), portName)) && has(at(arc(2), portName))
    value: lagLinkUp(arc(2))
    disabled: ifAdminStatus[arc(2)] == 2
    interface: at(arc(2), portName)
    labels: { lag: "at(arc(1), portName)" }
