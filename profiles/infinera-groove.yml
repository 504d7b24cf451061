vendor: Infinera
description: Groove G30 and 7090
enterprises: [42229]
objects:
  CORIANT-GROOVE-MIB:
    neType: 1.3.6.1.4.1.42229.1.2.2.1.3
    shelfInletTemperature: 1.3.6.1.4.1.42229.1.2.3.1.1.1.3
    shelfOutletTemperature: 1.3.6.1.4.1.42229.1.2.3.1.1.1.4
    cardAdminStatus: 1.3.6.1.4.1.42229.1.2.3.3.1.1.3
    cardOperStatus: 1.3.6.1.4.1.42229.1.2.3.3.1.1.4
    cardTemperature: 1.3.6.1.4.1.42229.1.2.3.3.1.1.9
    portRxOpticalPower: 1.3.6.1.4.1.42229.1.2.3.6.1.1.4
    portTxOpticalPower: 1.3.6.1.4.1.42229.1.2.3.6.1.1.5
    inventorySerialNumber: 1.3.6.1.4.1.42229.1.2.3.12.1.1.9
    inventoryManufacturerNumber: 1.3.6.1.4.1.42229.1.2.3.12.1.1.16
    softwareloadSwloadState: 1.3.6.1.4.1.42229.1.2.9.2.1.1.2
    softwareloadSwloadVersion: 1.3.6.1.4.1.42229.1.2.9.2.1.1.3
  # In no MIB that was at hand; the names are ours
  packetVersion: 1.3.6.1.4.1.42229.1801.3.4
let:
  port: "'Port ' + arc(1) + '/' + arc(2) + '/' + arc(4)"
device:
  model:
    - neType
    - match(sysDescr, '^7090 .+')
  version:
    - softwareloadSwloadVersion[find(softwareloadSwloadState, 1)]
    - packetVersion
  serial:
    - first(inventorySerialNumber)
    - first(inventoryManufacturerNumber)
readings:
  - { kind: temperature, value: shelfInletTemperature, name: "'Shelf ' + index + ' inlet'" }
  - { kind: temperature, value: shelfOutletTemperature, name: "'Shelf ' + index + ' outlet'" }
  - { kind: temperature, value: "except(number(cardTemperature), 0, -99)", name: "'Card ' + index" }
  - { kind: optical_receive, value: "except(number(portRxOpticalPower), -99)", name: port }
  - { kind: optical_transmit, value: "except(number(portTxOpticalPower), -99)", name: port }
  - kind: enclosure_status
    value: cardOperStatus
    name: "'Card ' + index"
    disabled: cardAdminStatus == 2
    ok: [up(1)]
    failed: [down(2)]
