vendor: Ruckus
description: Access points of ZoneDirector and SmartZone, and those that have no controller
enterprises: [25053]
objects:
  RUCKUS-ZD-WLAN-MIB:
    ruckusZDWLANAPMacAddr: 1.3.6.1.4.1.25053.1.2.2.1.1.2.1.1.1
    ruckusZDWLANAPDescription: 1.3.6.1.4.1.25053.1.2.2.1.1.2.1.1.2
    ruckusZDWLANAPStatus: 1.3.6.1.4.1.25053.1.2.2.1.1.2.1.1.3
    ruckusZDWLANAPModel: 1.3.6.1.4.1.25053.1.2.2.1.1.2.1.1.4
    ruckusZDWLANAPSerialNumber: 1.3.6.1.4.1.25053.1.2.2.1.1.2.1.1.5
    ruckusZDWLANAPSWversion: 1.3.6.1.4.1.25053.1.2.2.1.1.2.1.1.7
    ruckusZDWLANAPIPAddr: 1.3.6.1.4.1.25053.1.2.2.1.1.2.1.1.10
    ruckusZDWLANAPRadioStatsNumSta: 1.3.6.1.4.1.25053.1.2.2.1.1.2.2.1.8
    ruckusZDWLANAPRadioStatsResourceUtil: 1.3.6.1.4.1.25053.1.2.2.1.1.2.2.1.40
  RUCKUS-ZD-AP-MIB:
    ruckusZDAPConfigMacAddress: 1.3.6.1.4.1.25053.1.2.2.4.1.1.1.1.2
    ruckusZDAPConfigDeviceName: 1.3.6.1.4.1.25053.1.2.2.4.1.1.1.1.5
  RUCKUS-SZ-WLAN-MIB:
    ruckusSZAPName: 1.3.6.1.4.1.25053.1.4.2.1.1.2.2.1.5
    ruckusSZAPModel: 1.3.6.1.4.1.25053.1.4.2.1.1.2.2.1.8
    ruckusSZAPSerial: 1.3.6.1.4.1.25053.1.4.2.1.1.2.2.1.9
    ruckusSZAPIp: 1.3.6.1.4.1.25053.1.4.2.1.1.2.2.1.10
    ruckusSZAPNumSta: 1.3.6.1.4.1.25053.1.4.2.1.1.2.2.1.15
    ruckusSZAPConnStatus: 1.3.6.1.4.1.25053.1.4.2.1.1.2.2.1.16
  # The same table in RUCKUS-SCG-WLAN-MIB, of the high-scale SmartZones.
  ruckusSCGAPName: 1.3.6.1.4.1.25053.1.3.2.1.1.2.2.1.5
  ruckusSCGAPModel: 1.3.6.1.4.1.25053.1.3.2.1.1.2.2.1.8
  ruckusSCGAPSerial: 1.3.6.1.4.1.25053.1.3.2.1.1.2.2.1.9
  ruckusSCGAPIp: 1.3.6.1.4.1.25053.1.3.2.1.1.2.2.1.10
  ruckusSCGAPNumSta: 1.3.6.1.4.1.25053.1.3.2.1.1.2.2.1.15
  ruckusSCGAPConnStatus: 1.3.6.1.4.1.25053.1.3.2.1.1.2.2.1.16
  # From RUCKUS-RADIO-MIB.
  ruckusRadioNoiseFloor: 1.3.6.1.4.1.25053.1.1.12.1.1.1.2.1.8
  ruckusRadioStatsNumSta: 1.3.6.1.4.1.25053.1.1.12.1.1.1.3.1.2
indexes:
  - { apMac: PhysAddress48 }
let:
  # The name is in the table of settings, which has another index. Every access point is RuckusAP until it is named.
  directorName: >-
    except(ruckusZDAPConfigDeviceName[find(ruckusZDAPConfigMacAddress, ruckusZDWLANAPMacAddr)], 'RuckusAP')
    ?? ruckusZDWLANAPDescription ?? apMac
  zoneName: except(ruckusSZAPName ?? ruckusSCGAPName, 'RuckusAP') ?? apMac
  zoneState: ruckusSZAPConnStatus ?? ruckusSCGAPConnStatus
  zoneSerial: filled(ruckusSZAPSerial ?? ruckusSCGAPSerial)
readings:
  - kind: access_point
    value: ruckusZDWLANAPStatus
    ok: [connected(1)]
    failed: [disconnected(0)]
    left_out: [approvalPending(2), upgradingFirmware(3), provisioning(4)]
    name: directorName
    labels: { address: "except(address(ruckusZDWLANAPIPAddr), '0.0.0.0')" }
  # The MIB does not list these words, so only the two plain ones count.
  - kind: access_point
    value: "matches(zoneState, '(?i)^(dis)?connect') ? matches(zoneState, '(?i)^connect') : 'left_out'"
    name: zoneName
    labels: { state: zoneState, address: "except(address(ruckusSZAPIp ?? ruckusSCGAPIp), '0.0.0.0')" }
  - kind: access_point_radio
    name: at(arcs(1, -2), directorName)
    labels: { radio: arc(-1) }
    values:
      clients: ruckusZDWLANAPRadioStatsNumSta
      utilization: ruckusZDWLANAPRadioStatsResourceUtil / 100
  - { kind: access_point_radio, name: zoneName, values: { clients: ruckusSZAPNumSta ?? ruckusSCGAPNumSta } }
  - {
      kind: access_point_radio,
      name: sysName ?? 'AP',
      labels: { radio: index },
      values: { clients: ruckusRadioStatsNumSta },
    }
  - {
      kind: radio,
      name: index,
      labels: { ap: sysName },
      values: { noise: "except(ruckusRadioNoiseFloor, 0)" },
    }
  - kind: part
    rows: ruckusZDWLANAPSerialNumber
    when: has(filled(ruckusZDWLANAPSerialNumber))
    name: directorName
    labels:
      hw_type: "'access_point'"
      model: ruckusZDWLANAPModel
      serial: ruckusZDWLANAPSerialNumber
      version: ruckusZDWLANAPSWversion
    partial: true
  - kind: part
    rows: ruckusSZAPSerial ?? ruckusSCGAPSerial
    when: has(zoneSerial)
    name: zoneName
    labels: { hw_type: "'access_point'", model: ruckusSZAPModel ?? ruckusSCGAPModel, serial: zoneSerial }
    partial: true
