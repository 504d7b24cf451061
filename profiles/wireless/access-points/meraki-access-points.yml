vendor: Cisco Meraki
description: Access points, as the Meraki cloud lists them for an organization
mib_only: true
enterprises: [29671]
objects:
  # From MERAKI-CLOUD-CONTROLLER-MIB.
  devName: 1.3.6.1.4.1.29671.1.1.4.1.2
  devStatus: 1.3.6.1.4.1.29671.1.1.4.1.3
  devClientCount: 1.3.6.1.4.1.29671.1.1.4.1.5
  devSerial: 1.3.6.1.4.1.29671.1.1.4.1.8
  devProductCode: 1.3.6.1.4.1.29671.1.1.4.1.9
indexes:
  - { deviceMac: PhysAddress48 }
let:
  # The table has switches, firewalls and cameras too.
  isAccessPoint: matches(devProductCode, '^(MR|CW)\d')
readings:
  - {
      kind: access_point,
      when: isAccessPoint,
      value: devStatus,
      ok: [online(1)],
      failed: [offline(0)],
      name: devName ?? deviceMac,
    }
  - {
      kind: access_point_radio,
      when: isAccessPoint,
      name: devName ?? deviceMac,
      values: { clients: devClientCount },
    }
  - kind: part
    rows: devSerial
    when: has(filled(devSerial))
    name: devName ?? deviceMac
    labels: { hw_type: "isAccessPoint ? 'access_point' : 'other'", model: devProductCode, serial: devSerial }
    partial: true
