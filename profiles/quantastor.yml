vendor: OSNexus
description: QuantaStor
enterprises: [39324]
objects:
  QUANTASTOR-SYS-STATS:
    storageVolume_StorageSystemId: 1.3.6.1.4.1.39324.1.1.3.1.1.12
    hwDisk_Name: 1.3.6.1.4.1.39324.1.1.48.1.1.3
    hwDisk_Status: 1.3.6.1.4.1.39324.1.1.48.1.1.20
    hwDisk_DriveTemp: 1.3.6.1.4.1.39324.1.1.48.1.1.30
device:
  serial: match(first(storageVolume_StorageSystemId), '^\w+')
readings:
  - { kind: temperature, value: "except(number(hwDisk_DriveTemp), 0)", name: hwDisk_Name, partial: true }
  - kind: physical_disk_status
    value: hwDisk_Status
    name: hwDisk_Name
    ok: [OK, Online]
    degraded: [Predictive Failure, Rebuilding]
    failed: [Failed]
