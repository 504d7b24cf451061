vendor: FS
description: Access points of wireless controllers
mib_only: true
enterprises: [52642]
objects:
  FS-AC-MGMT-MIB:
    fsApApName: 1.3.6.1.4.1.52642.1.1.10.2.56.2.1.1.1.2
    fsApSn: 1.3.6.1.4.1.52642.1.1.10.2.56.2.1.1.1.32
    fsApIp: 1.3.6.1.4.1.52642.1.1.10.2.56.2.1.1.1.33
    fsApStaNum: 1.3.6.1.4.1.52642.1.1.10.2.56.2.1.1.1.34
    fsApSwVer: 1.3.6.1.4.1.52642.1.1.10.2.56.2.1.1.1.37
    fsApPID: 1.3.6.1.4.1.52642.1.1.10.2.56.2.1.1.1.39
    fsApState: 1.3.6.1.4.1.52642.1.1.10.2.56.2.1.1.1.48
indexes:
  - { apMac: PhysAddress48 }
readings:
  - kind: access_point
    value: fsApState
    ok: [online(1)]
    failed: [offline(2)]
    name: fsApApName ?? apMac
    labels: { address: "except(address(fsApIp), '0.0.0.0')" }
  - { kind: access_point_radio, name: fsApApName ?? apMac, values: { clients: fsApStaNum } }
  - kind: part
    rows: fsApSn
    when: has(filled(fsApSn))
    name: fsApApName ?? apMac
    labels: { hw_type: "'access_point'", model: fsApPID, serial: fsApSn, version: fsApSwVer }
    partial: true
