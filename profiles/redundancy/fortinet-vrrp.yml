vendor: Fortinet
description: VRRP groups of FortiGate
mib_only: true
enterprises: [12356]
objects:
  FORTINET-FORTIGATE-MIB:
    fgIntfVrrpEntVrId: 1.3.6.1.4.1.12356.101.7.3.2.1.2
    fgIntfVrrpEntIfName: 1.3.6.1.4.1.12356.101.7.3.2.1.4
    fgIntfVrrpEntState: 1.3.6.1.4.1.12356.101.7.3.2.1.5
    fgIntfVrrpEntVrIp: 1.3.6.1.4.1.12356.101.7.3.2.1.6
readings:
  - kind: gateway
    value: fgIntfVrrpEntState
    ok: [master(2)]
    failed: [backup(1)]
    name: fgIntfVrrpEntVrId
    interface: fgIntfVrrpEntIfName
    labels: { protocol: "'vrrp'", address: "except(address(fgIntfVrrpEntVrIp), '0.0.0.0')" }
