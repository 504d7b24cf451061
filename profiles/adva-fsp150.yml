vendor: ADVA
description: FSP 150 demarcation devices and OSA clocks
enterprises: [2544]
when: matches(sysObjectID, '\.(2544\.1\.12|5551)\.')
objects:
  CM-ENTITY-MIB:
    psuAdminState: 1.3.6.1.4.1.2544.1.12.3.1.4.1.3
    psuOperationalState: 1.3.6.1.4.1.2544.1.12.3.1.4.1.4
    fanAdminState: 1.3.6.1.4.1.2544.1.12.3.1.5.1.2
    fanOperationalState: 1.3.6.1.4.1.2544.1.12.3.1.5.1.3
    ethernetNTEXG210CardVoltage: 1.3.6.1.4.1.2544.1.12.3.1.30.1.5
    ethernetNTEXG210CardTemperature: 1.3.6.1.4.1.2544.1.12.3.1.30.1.6
    ethernetXG1SCCCardVoltage: 1.3.6.1.4.1.2544.1.12.3.1.32.1.5
    ethernetXG1SCCCardTemperature: 1.3.6.1.4.1.2544.1.12.3.1.32.1.6
    ethernetNTEXG116PROCardVoltage: 1.3.6.1.4.1.2544.1.12.3.1.80.1.5
    ethernetNTEXG116PROCardTemperature: 1.3.6.1.4.1.2544.1.12.3.1.80.1.6
    ethernetNTEXG116PROHCardVoltage: 1.3.6.1.4.1.2544.1.12.3.1.91.1.5
    ethernetNTEXG116PROHCardTemperature: 1.3.6.1.4.1.2544.1.12.3.1.91.1.6
  CM-PERFORMANCE-MIB:
    cmEthernetAccPortStatsLBC: 1.3.6.1.4.1.2544.1.12.5.1.1.1.32
    cmEthernetAccPortStatsOPT: 1.3.6.1.4.1.2544.1.12.5.1.1.1.33
    cmEthernetAccPortStatsOPR: 1.3.6.1.4.1.2544.1.12.5.1.1.1.34
    cmEthernetAccPortStatsTemp: 1.3.6.1.4.1.2544.1.12.5.1.1.1.39
    cmEthernetNetPortStatsLBC: 1.3.6.1.4.1.2544.1.12.5.1.5.1.32
    cmEthernetNetPortStatsOPT: 1.3.6.1.4.1.2544.1.12.5.1.5.1.33
    cmEthernetNetPortStatsOPR: 1.3.6.1.4.1.2544.1.12.5.1.5.1.34
    cmEthernetNetPortStatsTemp: 1.3.6.1.4.1.2544.1.12.5.1.5.1.40
    cmEthernetTrafficPortStatsLBC: 1.3.6.1.4.1.2544.1.12.5.1.21.1.32
    cmEthernetTrafficPortStatsOPT: 1.3.6.1.4.1.2544.1.12.5.1.21.1.33
    cmEthernetTrafficPortStatsOPR: 1.3.6.1.4.1.2544.1.12.5.1.21.1.34
    cmEthernetTrafficPortStatsTemp: 1.3.6.1.4.1.2544.1.12.5.1.21.1.41
let:
  slot: "'Slot ' + arc(3)"
  port: "'port ' + arc(3) + '-' + arc(4)"
device:
  model: entPhysicalName[1]
readings:
  - kind: power_supply_status
    value: psuOperationalState
    name: "'PSU in slot ' + arc(3)"
    disabled: psuAdminState != 1
    ok: [normal(1)]
    failed: [outage(2)]
  - kind: fan_status
    value: fanOperationalState
    name: "'Fan in slot ' + arc(3)"
    disabled: fanAdminState != 1
    ok: [normal(1)]
    failed: [outage(2)]
  - kind: temperature
    value: ethernetNTEXG210CardTemperature ?? ethernetXG1SCCCardTemperature ?? ethernetNTEXG116PROCardTemperature ?? ethernetNTEXG116PROHCardTemperature
    name: slot
  - kind: voltage
    value: (ethernetNTEXG210CardVoltage ?? ethernetXG1SCCCardVoltage ?? ethernetNTEXG116PROCardVoltage ?? ethernetNTEXG116PROHCardVoltage) / 1000
    name: slot
  # The last arc is the interval of the statistics, and 3 is the running one. A copper port gives 0 throughout.
  - &current
    kind: current
    value: cmEthernetAccPortStatsLBC / 1000
    name: "'Access ' + port"
    when: arc(5) == 3 && cmEthernetAccPortStatsLBC > 0
  - { <<: *current, kind: optical_transmit, value: cmEthernetAccPortStatsOPT }
  - { <<: *current, kind: optical_receive, value: cmEthernetAccPortStatsOPR }
  - { <<: *current, kind: temperature, value: cmEthernetAccPortStatsTemp }
  - &current2
    kind: current
    value: cmEthernetNetPortStatsLBC / 1000
    name: "'Network ' + port"
    when: arc(5) == 3 && cmEthernetNetPortStatsLBC > 0
  - { <<: *current2, kind: optical_transmit, value: cmEthernetNetPortStatsOPT }
  - { <<: *current2, kind: optical_receive, value: cmEthernetNetPortStatsOPR }
  - { <<: *current2, kind: temperature, value: cmEthernetNetPortStatsTemp }
  - &current3
    kind: current
    value: cmEthernetTrafficPortStatsLBC / 1000
    name: "'Ethernet ' + port"
    when: arc(5) == 3 && cmEthernetTrafficPortStatsLBC > 0
  - { <<: *current3, kind: optical_transmit, value: cmEthernetTrafficPortStatsOPT }
  - { <<: *current3, kind: optical_receive, value: cmEthernetTrafficPortStatsOPR }
  - { <<: *current3, kind: temperature, value: cmEthernetTrafficPortStatsTemp }
