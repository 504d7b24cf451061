vendor: Smartoptics
description: DCP-M line systems
enterprises: [30826]
objects:
  DCP-INTERFACE-MIB:
    dcpInterfaceName: 1.3.6.1.4.1.30826.2.2.1.1.1.1.2
    dcpInterfaceRxPower: 1.3.6.1.4.1.30826.2.2.1.1.1.1.3
    dcpInterfaceTxPower: 1.3.6.1.4.1.30826.2.2.1.1.1.1.4
device:
  model: match(sysDescr, '^Smartoptics, (\S+)')
readings:
  # A port with no light gives -99 dBm.
  - &optical
    kind: optical_receive
    value: except(dcpInterfaceRxPower, -990) / 10
    name: dcpInterfaceName
  - { <<: *optical, kind: optical_transmit, value: "except(dcpInterfaceTxPower, -990) / 10" }
