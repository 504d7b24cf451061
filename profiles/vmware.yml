vendor: VMware
description: ESXi hosts and vCenter appliances
enterprises: [6876]
objects:
  VMWARE-SYSTEM-MIB:
    vmwProdName: 1.3.6.1.4.1.6876.1.1
    vmwProdVersion: 1.3.6.1.4.1.6876.1.2
  VMWARE-RESOURCES-MIB:
    vmwHbaDeviceName: 1.3.6.1.4.1.6876.3.5.2.1.2
    vmwHbaStatus: 1.3.6.1.4.1.6876.3.5.2.1.4
device:
  model:
    - entPhysicalDescr[1]
    - vmwProdName
    - match(sysDescr, '^(VMware.*?) \d')
  version:
    - match(sysDescr, '^VMware\D+ (\d[\d.]+)')
    - vmwProdVersion
readings:
  # vCenter keeps old database logs here, and deletes the oldest when it needs room.
  - kind: filesystem
    when: hrStorageDescr == '/storage/archive'
    total: hrTotal
    used: hrUsed
    name: hrStorageDescr
    storage: circular
    partial: true
  - kind: enclosure_status
    value: vmwHbaStatus
    name: "'Storage adapter ' + vmwHbaDeviceName"
    ok: [normal(2)]
    degraded: [marginal(3)]
    failed: [critical(4), failed(5)]
    left_out: [unknown(1)]
    transient: "true"
  # ESXi lists the server's IPMI sensors and its LUNs as devices, each with its sort before its name.
  - &device
    kind: fan_status
    value: hrDeviceStatus
    when: matches(hrDeviceDescr, '^FAN .*\d')
    name: replace(hrDeviceDescr, '^[A-Z]+ ', '')
    ok: [running(2)]
    degraded: [warning(3)]
    failed: [down(5)]
    left_out: [unknown(1), testing(4)]
  - {
      <<: *device,
      kind: power_supply_status,
      when: "matches(hrDeviceDescr, '^POWER (Power Supply|PSU?) ?\\d+( Status)?$')",
    }
  - {
      <<: *device,
      kind: logical_disk_status,
      when: "matches(hrDeviceDescr, '^LUN .* (naa|eui|t10)\\.')",
      name: hrDeviceDescr,
    }
