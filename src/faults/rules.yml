# Every fault, and the things that it is a fault of. docs/contributing/faults.md explains the keys.
# After a change, `npm run alerts` writes alerts.yml and the table in docs/alerts.md again.
# The sources that read a MIB's own metrics are under `faults` in modules.yml.

things:
  device:
    sources: [{ rows: [seconds_since_restart] }]
    let:
      name: "'Device'"

  # No fault is about these. A device that has any of their names is the same device.
  serial_number:
    sources:
      - { rows: [snmp_device_info], where: has(serial) }
      - { rows: [hw_part_info], where: has(serial) && hw_type == 'enclosure' }
      - { rows: [stack_member_info], where: has(serial) }
      - { rows: [ha_member_info], where: has(serial) }
    let:
      name: serial

  part:
    sources: [{ rows: [hw_status], state: hw_state }]
    match: ["type + ' ' + name", hw_part_info.serial, "type + ' ' + id"]
    # A part may be renamed and renumbered at once, as when another MIB takes over.
    replaced_by: type
    let:
      name: hw_name
      id: hw_id
      type: hw_type
      state: value
      failed: state == 'failed'
      degraded: state == 'degraded'
      working: "!failed"
      # An enclosure with no index is the whole device.
      whole: type == 'enclosure' && !matches(id, '\.')
      # Its state sums up those of the parts in it.
      holder: whole || type == 'enclosure' && matches(name, '(?i)^(system|printer|chassis|enclosure|rack.unit)[ -]?\d*$')
      # A name such as "Bay 3" does not say what the part is.
      noun: >-
        type == 'fan' && !matches(name, '(?i)fan|blower|cool') ? 'Fan '
        : type == 'power_supply' && !matches(name, '(?i)power|supply|ps|pwr|pem|rectif|input|output|inlet|bypass') ? 'Power supply '
        : type == 'battery' && !matches(name, '(?i)batt|bbu') ? 'Battery '
        : type == 'physical_disk' && !matches(name, '(?i)dis[kc]|drive|hdd|ssd') ? 'Disk '
        : type == 'logical_disk' && !matches(name, '(?i)vol|raid|pool|array|dis[kc]|drive') ? 'Volume '
        : type == 'temperature' && !matches(name, '(?i)temp|therm') ? 'Temperature '
        : type == 'voltage' && !matches(name, '(?i)volt|\dV') ? 'Voltage ' : ''
      title: noun + name
      condition: "oneOf(type, 'temperature', 'voltage') ? (failed ? 'is critical' : 'is out of range') : state"
      sentence: title + ' ' + condition
      # Many devices report an empty bay, or a supply with no cable, just as they do a failed supply.
      spare: "!worked && any(part, type == 'power_supply' && state == 'ok')"

  sensor:
    sources: [{ rows: [hw_sensor_up] }]
    let:
      name: hw_name
      id: hw_id
      failed: value == 0
      working: "!failed"

  # What a PDU's circuit or a UPS's output carries.
  current:
    sources: [{ rows: [hw_current_amperes], where: has(critical ?? warning) }]
    let:
      name: hw_name
      id: hw_id
      critical: hw_current_limit_amperes[hw_limit_type == 'high.critical']
      warning: hw_current_limit_amperes[hw_limit_type == 'high.degraded']

  load:
    sources: [{ rows: [hw_power_supply_utilization_ratio] }]
    let:
      name: hw_name
      id: hw_id
      critical: hw_power_supply_utilization_limit_ratio[hw_limit_type == 'high.critical'] ?? 1
      warning: hw_power_supply_utilization_limit_ratio[hw_limit_type == 'high.degraded']

  temperature:
    sources: [{ rows: [hw_temperature_celsius] }]
    let:
      name: hw_name
      id: hw_id
      critical: hw_temperature_limit_celsius[hw_limit_type == 'high.critical']
      warning: hw_temperature_limit_celsius[hw_limit_type == 'high.degraded']

  ups:
    sources: [{ rows: [ups_on_battery] }]
    let:
      name: hw_name ?? 'UPS'
      id: "'UPS'"
      onBattery: value == 1
      # Some devices give a time of 0 for "unknown".
      secondsLeft: min(hw_battery_time_left_seconds, except(value, 0))
      charge: min(hw_battery_charge_ratio)

  # One that says by itself whether it is low.
  battery: {}

  processor:
    sources: [{ rows: [system_cpu_utilization_ratio] }]
    let: &load
      name: hw_name
      id: hw_id
      # Some processors poll and are always busy, and some systems always fill their memory.
      working: value <= limit

  memory:
    sources: [{ rows: [system_memory_utilization_ratio] }]
    let: *load

  volume:
    sources:
      # Storage with a storage_kind is meant to fill.
      - rows: [system_filesystem_utilization_ratio]
        where: "!has(storage_kind) && !has(system_filesystem_duplicate_info)"
    let:
      name: hw_name
      id: hw_id
      used: value
      size: system_filesystem_limit_bytes
      # Firmware partitions and mounted discs are full from the day that they are made, so they must be seen to fill.
      mayBeImage: "has(size) ? size < 4e9 || matches(name, '^/aha$|/(iso|cdrom|dvd)$') : used == 1"
      working: used <= limit
      evidence: rate(used, 86400) * 86400 >= 0.01

  printer_supply:
    sources: [{ rows: [printer_supply_level_ratio] }]
    let: { name: hw_name, id: hw_id }

  printer_condition:
    sources: [{ rows: [printer_condition] }]
    let: { name: hw_name, id: hw_id }

  interface:
    sources: [{ rows: [ifOperStatus, ifInErrors] }]
    let:
      name: ifName ?? ifDescr ?? 'Port ' + ifIndex
      id: ifIndex ?? name
      # Many devices describe each port by themselves, as "eth1" or "eth1 Interface".
      described: >-
        has(ifAlias) && !(oneOf(match(ifAlias, '(\S+) Interface$') ?? ifAlias, ifName, ifDescr) && matches(ifAlias, '\d'))
      title: "has(ifAlias) && ifAlias != name ? name + ' (' + ifAlias + ')' : name"
      working: ifOperStatus == 1
      # Cisco and Linux give a LAG another type than ieee8023adLag(161), and Junos gives that to its units too.
      lag: >-
        oneOf(letters(name), 'po', 'port-channel', 'ae', 'bond', 'eth-trunk', 'bridge-aggregation', 'bundle-ether')
        || ifType == 161 && letters(name) != 'ae.'
      # Some devices drop a port from its LAG while it is down.
      group: last(lag_member_up[ifName == name].lag)
      # It leads to a switch or router by a cable (2), or by routing (3), which a tunnel or a VLAN does too.
      uplink: has(network_uplink) && (network_uplink == 2 || physical)
      matters: uplink || has(lag_member_up[ifName == name])
      # Ethernet, Token Ring, FDDI, serial, DSL, SONET, Fibre Channel and InfiniBand.
      physical: >-
        oneOf(ifType, 6, 7, 62, 69, 117, 9, 15, 18, 22, 30, 94, 97, 251, 39, 171, 56, 199)
        ?? !matches(name, '(?i)^(lo|tu|vl|nu|gr|ip|st|br|irb|ppp|tap|veth|wg)|\.\d+$')
      # ifSpeed ends at 4.3 Gbit/s, and ifHighSpeed is in whole megabits, which is too coarse for a slow line.
      speed: "(ifHighSpeed > 100 ? ifHighSpeed * 1e6 : except(ifSpeed, 0, 4294967295)) ?? ifHighSpeed * 1e6"
      loadIn: 8 * rate(ifHCInOctets ?? ifInOctets, 50) / speed
      loadOut: 8 * rate(ifHCOutOctets ?? ifOutOctets, 50) / speed
      outbound: loadOut > (loadIn ?? -1)
      load: "outbound ? loadOut : loadIn"
      errorsIn: rate(ifInErrors, 300)
      errorsOut: rate(ifOutErrors, 300)
      # With no count of packets, they are taken to be of the largest usual size.
      packetsIn: rate(ifHCInUcastPkts ?? ifInUcastPkts ?? (ifHCInOctets ?? ifInOctets) / 1500, 300)
      packetsOut: rate(ifHCOutUcastPkts ?? ifOutUcastPkts ?? (ifHCOutOctets ?? ifOutOctets) / 1500, 300)
      badIn: errorsIn > limit && errorsIn > 1e-4 * (packetsIn ?? 0)
      badOut: errorsOut > limit && errorsOut > 1e-4 * (packetsOut ?? 0)

  # A switch or router that a port hears, or has heard. These series come from src/topology.
  neighbor:
    sources: [{ rows: [network_neighbor_heard] }]
    let:
      name: neighbor + (' on ' + ifName ?? '')
      working: value == 1
      obstacle: network_neighbor_cut_off.by ?? 'none'

  light:
    sources: [{ rows: [hw_optical_power_dbm] }]
    match: []
    let:
      name: hw_name
      id: hw_id + ' ' + direction
      low: >-
        hw_optical_power_limit_dbm[hw_limit_type == 'low.degraded'] ?? hw_optical_power_limit_dbm[hw_limit_type == 'low.critical']
      # Many transceivers run a little over their first high limit for years.
      high: >-
        hw_optical_power_limit_dbm[hw_limit_type == 'high.critical'] ?? hw_optical_power_limit_dbm[hw_limit_type == 'high.degraded']
      # At -30 dBm and below there is no light: the port is unused, or link_down speaks for it.
      lit: value > -30 && !(has(ifName) && (ifOperStatus ?? 1) != 1)

  hub_port: {}
  hub_port_counters: {}
  token_ring: {}
  fddi_station: {}

  bgp_peer:
    sources:
      - rows: [bgp_peer_up]
        labels: { bgpPeerRemoteAddr: peer, bgpPeerRemoteAs: bgp_peer_info.peer_as }
    let:
      name: peer + (' in ' + except(vrf, 'default') ?? '')
      id: peer
      working: value == 1
      evidence: bgp_peer_transitions_total > 0
      off: bgp_peer_enabled == 0
      reason: bgp_peer_info.last_error
      obstacle: network_session_cut_off[far == id].by
      # The far end is silent, or the way to it is down, and that has an alert of its own.
      isObstructed: &obstructed obstacle == 'device' || obstacle == 'port' && faulty(link_down, port_error_disabled)

  ospf_neighbor:
    sources: [{ rows: [ospf_neighbor_up] }]
    match: [id, address + (ifName ?? ''), name]
    let: &neighbor
      name: neighbor + (' on ' + ifName ?? '')
      id: neighbor + ' ' + address
      working: value == 1
      down: gone || value == 0
      obstacle: network_session_cut_off[far == (address ?? neighbor)].by
      isObstructed: *obstructed
      # Its link, or the port below that subinterface, is reported already.
      isCutOff: >-
        isObstructed || faulty(port_error_disabled, link_down, part == ifName)
        || faulty(port_error_disabled, link_down, part == match(ifName, '^(.+)\.\d+$'))

  isis_adjacency:
    sources: [{ rows: [isis_adjacency_up] }]
    let: { <<: *neighbor, id: name }

  bfd_session:
    sources: [{ rows: [bfd_session_up] }]
    let: { <<: *neighbor, id: name }

  tunnel:
    sources: [{ rows: [vpn_tunnel_up] }]
    match: [name, vpn_tunnel_info.peer]
    let: { name: tunnel, working: value == 1 }

  stack_member:
    sources: [{ rows: [stack_member_up] }]
    match: [stack_member_info.serial, name]
    let: { name: "'Member ' + member", working: value == 1, active: stack_member_info.role == 'active' }

  stack_ring:
    sources: [{ rows: [stack_ring_redundant] }]
    let: { name: "'Ring'", working: value == 1 }

  ha_member:
    sources: [{ rows: [ha_member_up] }]
    # At a shared address, "local" is whichever member is active.
    match: [ha_member_info.serial, name]
    replaced_by: "'another member'"
    let: &ha_member
      name: "'Member ' + member"
      title: pick(member, 'local', 'This member of the pair', 'peer', 'The other member of the pair') ?? name
      working: value == 1
      active: ha_member_active == 1

  ha_sync:
    sources: [{ rows: [ha_in_sync] }]
    let: *ha_member

  gateway:
    sources: [{ rows: [gateway_active] }]
    let:
      name: "'Group ' + group + (' ' + family ?? '') + (' on ' + ifName ?? '')"

  lag_member:
    sources: [{ rows: [lag_member_up] }]
    let:
      name: ifName + ' of ' + lag
      working: value == 1
      # Then link_down speaks for it.
      linkIsDown: oneOf(ifOperStatus[ifName == ifName], 2, 6, 7) ?? false
      # Some devices have a port only while it has a transceiver.
      portIsGone: "!has(ifOperStatus[ifName == ifName]) && has(ifOperStatus[ifName == lag])"
      off: ifAdminStatus[ifName == ifName] == 2

  disabled_port:
    sources: [{ rows: [port_error_disabled] }]
    let: { name: ifName ?? 'Port ' + ifIndex, id: ifIndex }

  spanning_tree:
    sources: [{ rows: [stp_topology_changes_total] }]
    let: { name: "'Spanning tree'", changesAnHour: "3600 * rate(value, 600)" }

  poe_supply:
    sources: [{ rows: [poe_supply_up] }]
    let: &poe
      name: "matches(supply, '(?i)poe') ? supply : 'PoE supply ' + supply"
      working: value == 1

  poe_budget:
    sources: [{ rows: [poe_budget_watts] }]
    let:
      <<: *poe
      # A switch refuses a device once it has set all its power aside, however little of that is drawn.
      taken: "(poe_allocated_watts > (poe_used_watts ?? 0) ? poe_allocated_watts : poe_used_watts) / value"

  access_point:
    sources: [{ rows: [wireless_ap_up] }]
    # One that is renamed keeps its address.
    match: [name, wireless_ap_info.address]
    let: { name: ap, working: value == 1 }

  virtual_server:
    sources: [{ rows: [lb_virtual_server_up] }]
    let: { name: virtual_server, working: value == 1 }

  pool_member:
    sources: [{ rows: [lb_member_up] }]
    let: { name: member + (' in ' + pool ?? ''), working: value == 1 }

# They are judged in this order, and faulty() can name only those above.
faults:
  restarted:
    about: The device restarted in the last 15 minutes
    severity: warning
    alert: SnmpDeviceRestarted
    advice: If that was not planned, its log may say why. Check its power.
    of:
      device:
        when: value < 900
        # A host's agent can restart by itself.
        note: system_uptime_seconds > value + 3600
        text: "system_uptime_seconds > value + 3600 ? 'Its SNMP agent has restarted' : 'The device has restarted'"

  ups_on_battery:
    about: A UPS or DC plant runs on its battery
    severity: critical
    alert: SnmpUpsOnBattery
    for: 90s
    advice: Check the mains, and be ready to shut down what it feeds.
    of:
      ups: { when: onBattery, text: "'On battery'", value: floor(secondsLeft / 60), unit: min left }

  ups_battery_low:
    about: UPS-MIB calls the battery low. Or, on battery, it reports a fault, has under 5 minutes left, or its charge is under the limit
    severity: critical
    limit: 20%
    is_share: true
    alert: SnmpUpsBatteryLow
    for: 90s
    advice: If the mains is off, shut down what it feeds now.
    of:
      battery: { when: low, text: "'The battery is low'" }
      ups:
        when: >-
          onBattery && (charge < limit || secondsLeft < 300 || any(part, type == 'battery' && state != 'ok'))
          && !any(battery, low)
        text: "'The battery is low'"
        value: 100 * charge
        unit: "% left"

  battery_failed:
    about: A battery reports a fault, and there was no outage in the last 2 hours
    severity: warning
    alert: SnmpBatteryFailed
    for: 15m
    advice: It may not carry the load through an outage. Test it, and replace it if the test fails.
    of:
      part:
        when: type == 'battery' && state != 'ok'
        # After an outage, it only needs to charge. A battery with no index is the whole of its packs.
        note: >-
          faulty(ups_on_battery, 7200) || faulty(ups_battery_low)
          || !matches(id, '\.') && any(part, type == 'battery' && failed && matches(id, '\.'))
        text: sentence

  stack_member_down:
    about: A member of a stack is down or gone. Its parts and ports are then notes
    severity: critical
    unproven: note
    alert: SnmpStackMemberDown
    for: 2m
    advice: Check its power and its stack cables. If it was removed for good, choose Forget on mibmeter's page.
    of:
      stack_member:
        when: gone || value == 0
        text: "name + (gone ? ' has left the stack' : ' of the stack is down' + (': ' + stack_member_info.state ?? ''))"

  stack_ring_broken:
    about: A stack's cables form no closed ring
    severity: warning
    unproven: note
    alert: SnmpStackRingBroken
    for: 5m
    advice: One more break will split the stack. Check its cables.
    of:
      stack_ring:
        { when: value == 0, note: faulty(stack_member_down), text: "'The ring of the stack is open'" }

  ha_member_down:
    about: A member of a redundant pair or cluster is down or gone
    severity: critical
    unproven: note
    alert: SnmpHaMemberDown
    for: 2m
    advice: Nothing is left to take over. Check the member, and the links between the two.
    of:
      ha_member:
        when: gone || value == 0
        note: faulty(stack_member_down)
        text: "title + (gone ? ' is gone' : ' is down' + (': ' + ha_member_info.state ?? ''))"

  ha_out_of_sync:
    about: The members of a pair differ in their config or state
    severity: warning
    unproven: note
    alert: SnmpHaOutOfSync
    for: 15m
    advice: A failover would lose the difference. Synchronize them.
    of:
      ha_sync: { when: value == 0, note: faulty(ha_member_down), text: title + ' is out of sync' }

  failover:
    about: The active member of a pair, stack, or VRRP or HSRP group changed in the last 15 minutes
    severity: warning
    alert: SnmpFailover
    for: 2m
    advice: If that was not planned, the log of the member that was active may say why.
    of:
      ha_member:
        # Some devices tell only of themselves.
        when: changed(active) && (active || !any(ha_member, active))
        lasts: 15m
        note: faulty(stack_member_down, ha_member_down)
        text: "title + (active ? ' has taken over' : ' has handed over')"
      stack_member:
        when: changed(active) && active
        lasts: 15m
        note: faulty(stack_member_down, restarted)
        text: name + ' has taken over the stack'
      gateway:
        when: changed(value)
        lasts: 15m
        note: faulty(restarted)
        text: "name + (value == 1 ? ' has moved to this router' : ' has moved to another router')"

  part_missing:
    about: A fan, supply, disk, board or battery worked, and is gone
    severity: critical
    alert: SnmpPartMissing
    for: 5m
    advice: Put it back. If it was removed for good, choose Forget on mibmeter's page.
    of:
      part:
        when: gone && !whole && oneOf(type, 'fan', 'power_supply', 'physical_disk', 'enclosure', 'cpu', 'memory', 'battery')
        note: type == 'power_supply' && faulty(ups_on_battery) || faulty(stack_member_down)
        text: "title + ' is missing' + (any(part, true) ? '' : ', and no other part is reported: check the SNMP agent')"

  fan_failed:
    about: A fan has failed. In the Nortel MIB, one that warns counts too
    severity: critical
    alert: SnmpFanFailed
    for: 2m
    advice: Watch the temperature, and replace the fan.
    of:
      part: { when: type == 'fan' && failed, text: sentence }

  power_supply_failed:
    about: A power supply has failed. In the SynOptics and Nortel MIBs, one that warns counts too
    severity: critical
    unproven: warning
    alert: SnmpPowerSupplyFailed
    for: 2m
    advice: Check its feed before you replace it. If it is unplugged on purpose, choose Forget on mibmeter's page.
    of:
      part:
        when: type == 'power_supply' && failed
        proven: "!spare"
        # Without mains, a DC plant reports each rectifier as failed.
        note: faulty(ups_on_battery)
        text: "sentence + (spare ? ', and has not been seen to work' : '')"

  disk_failed:
    about: A disk or a volume has failed
    severity: critical
    alert: SnmpDiskFailed
    for: 2m
    advice: Check your backups, and replace the disk that has failed.
    of:
      part: { when: "oneOf(type, 'physical_disk', 'logical_disk') && failed", text: sentence }

  temperature_critical:
    about: A temperature is over the device's own critical limit, or the device calls it critical
    severity: critical
    alert: SnmpTemperatureCritical
    for: 5m
    advice: The device may shut down. Check its fans, its air flow and the room.
    of:
      temperature:
        when: value > critical
        text: name + ' is over its limit of ' + round(critical) + ' °C'
        value: value
        unit: °C
      # A reading over its limit says more than a sensor's state.
      part:
        when: type == 'temperature' && failed && !any(temperature, value > critical)
        text: sentence

  temperature_warning:
    about: The same, for the warning limit
    severity: warning
    alert: SnmpTemperatureWarning
    for: 15m
    advice: Check its fans, its air flow and the room.
    of:
      temperature:
        when: value > warning && !(value > critical ?? false)
        note: faulty(temperature_critical)
        text: name + ' is over its limit of ' + round(warning) + ' °C'
        value: value
        unit: °C
      part:
        when: type == 'temperature' && degraded && !any(temperature, value > warning || value > critical)
        note: faulty(temperature_critical)
        text: sentence

  overloaded:
    about: A circuit or an output is over its rating or the device's own critical limit, or the device calls it overloaded
    severity: critical
    alert: SnmpOverloaded
    for: 2m
    advice: Move some of the load before a breaker trips or the UPS gives up.
    of:
      current: { when: value > critical, text: name + ' is overloaded', value: value, unit: A }
      load: { when: value > critical, text: name + ' is overloaded', value: 100 * value, unit: "%" }
      part:
        when: type == 'load' && failed
        # A reading over its limit says more than a state.
        note: any(current, value > critical) || any(load, value > critical)
        text: name + ' is overloaded'

  nearly_overloaded:
    about: The same, for the warning limit
    severity: warning
    alert: SnmpNearlyOverloaded
    for: 15m
    advice: Add no more load. If it is one of a redundant pair, it may not carry both.
    of:
      current:
        when: value > warning && !(value > critical ?? false)
        note: faulty(overloaded)
        text: name + ' is nearly overloaded'
        value: value
        unit: A
      load:
        when: value > warning && value <= critical
        note: faulty(overloaded)
        text: name + ' is nearly overloaded'
        value: 100 * value
        unit: "%"
      part:
        when: type == 'load' && degraded
        note: faulty(overloaded) || any(current, value > warning) || any(load, value > warning)
        text: name + ' is nearly overloaded'

  device_alarm:
    about: The device raises an alarm of its own. One that it does not call serious is a warning
    severity: critical
    unproven: warning
    alert: SnmpDeviceAlarm
    for: 5m
    advice: The device's own log says more.
    of:
      part:
        when: type == 'alarm' && state != 'ok'
        proven: failed
        # Without mains, the input and the bypass are out of tolerance.
        note: degraded && faulty(ups_on_battery)
        text: "'Alarm: ' + name"

  component_failed:
    about: A board or another part has failed, or the device reports a failure and names no part
    severity: critical
    alert: SnmpComponentFailed
    for: 5m
    advice: Reseat or replace it.
    of:
      part:
        when: failed && !oneOf(type, 'fan', 'power_supply', 'battery', 'physical_disk', 'logical_disk', 'temperature', 'load', 'alarm')
        # A printer calls itself down whenever it cannot print.
        note: >-
          holder && (any(part, failed && !holder) || faulty(ups_on_battery, part_missing, temperature_critical))
          || whole && any(part, failed && !whole)
          || type == 'enclosure' && (faulty(stack_member_down) || any(printer_condition, value == 1))
        text: sentence

  component_degraded:
    about: A part still works, but the device warns of it
    severity: warning
    alert: SnmpComponentDegraded
    for: 15m
    advice: The device's own log says what is wrong.
    of:
      part:
        when: degraded && !oneOf(type, 'battery', 'temperature', 'load', 'alarm')
        # A volume is degraded because a disk is, and an enclosure because any other part is.
        note: >-
          type == 'power_supply' && faulty(ups_on_battery)
          || type == 'logical_disk' && (any(part, type == 'physical_disk' && state != 'ok') || faulty(part_missing))
          || type == 'enclosure' && (any(part, failed || degraded && type != 'enclosure') || any(hub_port, partitioned)
          || faulty(ups_on_battery, part_missing, temperature_critical, temperature_warning))
        text: sentence

  sensor_failed:
    about: The device says that a sensor does not work
    severity: warning
    unproven: note
    alert: SnmpSensorFailed
    for: 15m
    advice: What it measures is no longer watched. Check the part that it is on.
    of:
      sensor:
        when: failed
        # A part that has failed takes its sensors with it.
        note: faulty(power_supply_failed, fan_failed, part_missing, component_failed)
        text: name + ' gives no reading'

  disk_almost_full:
    about: A file system is fuller than the limit
    severity: warning
    unproven: note
    limit: 90%
    is_share: true
    alert: SnmpDiskAlmostFull
    for: 15m
    advice: Free some space, or grow the volume.
    of:
      volume:
        when: used > limit
        proven: worked || !mayBeImage
        text: name + ' is almost full'
        value: 100 * used
        unit: "%"

  cpu_high:
    about: A processor is busier than the limit. A fall of a tenth for up to 3 minutes does not end it
    severity: warning
    unproven: note
    limit: 90%
    is_share: true
    alert: SnmpCpuHigh
    for: 15m
    advice: Look for a loop, a flood of packets or a process that runs away.
    of:
      processor:
        when: value > limit
        lasts: 3m
        while: value > limit - 0.1
        text: "(matches(name, '(?i)cpu') ? name : 'CPU of ' + name) + ' is busy'"
        value: 100 * value
        unit: "%"

  memory_high:
    about: Memory is fuller than the limit
    severity: warning
    unproven: note
    limit: 95%
    is_share: true
    alert: SnmpMemoryHigh
    for: 15m
    advice: Look for a leak, or for tables that have outgrown the device.
    of:
      memory:
        when: value > limit
        text: "(matches(name, '(?i)memory|\\bRAM\\b') ? name : 'Memory of ' + name) + ' is almost full'"
        value: 100 * value
        unit: "%"

  printer_supply_low:
    about: A printer's supply is down to the limit
    severity: note
    limit: 10%
    is_share: true
    of:
      printer_supply: { when: value <= limit, text: name + ' is low', value: 100 * value, unit: "% left" }

  printer_needs_attention:
    about: A printer has a jam, an open door, no paper or the like
    severity: note
    of:
      printer_condition: { when: value == 1, text: name }

  port_error_disabled:
    about: The switch has disabled a port after an error. That port has no link_down
    severity: warning
    alert: SnmpPortErrorDisabled
    for: 2m
    advice: Remove the cause, and then shut the port and enable it again.
    of:
      disabled_port: { when: value == 1, text: "name + ' is error-disabled: ' + cause" }

  link_down:
    about: An enabled interface is down, and has a description, is a LAG or part of one, or led to a switch or router
    severity: warning
    unproven: note
    alert: SnmpLinkDown
    for: 5m
    advice: Check the cable and the far end, or shut the interface if it is out of use.
    of:
      # A description tells a link that matters from a desk whose computer is off.
      interface:
        # A port with no transceiver is notPresent(6), and so is each LAG that is not in use.
        when: >-
          oneOf(ifOperStatus, 2, 6, 7) && ifAdminStatus == 1 && !has(port_error_disabled)
          && (described || mattered || lag && (worked || ifOperStatus != 6))
        # A LAG that is down speaks for its ports, and so does a member of a stack.
        note: >-
          has(group) && oneOf(ifOperStatus[ifName == group], 2, 6, 7)
          || faulty(stack_member_down, member == match(name, '^\D*(\d+)[/:]'))
        text: title + ' is down'

  lag_member_down:
    about: A port of a LAG carries no traffic for it though its link is not down, or the port has vanished
    severity: warning
    unproven: note
    alert: SnmpLagMemberDown
    for: 5m
    advice: Check its transceiver, and that both ends run LACP and have the port in the same LAG.
    of:
      lag_member:
        when: "gone ? portIsGone : value == 0 && !linkIsDown"
        note: faulty(link_down, part == lag) || faulty(stack_member_down, member == match(ifName, '^\D*(\d+)[/:]'))
        text: "ifName + (gone ? ' has vanished from ' : ' carries no traffic for ') + lag"

  lag_member_removed:
    about: A port that worked in a LAG is no longer part of it
    severity: note
    of:
      lag_member: { when: gone && !linkIsDown && !portIsGone, text: ifName + ' has left ' + lag }

  neighbor_missing:
    about: A port that is not down no longer hears a switch or router
    severity: warning
    unproven: note
    alert: SnmpNeighborMissing
    for: 5m
    advice: Check the far end, and any converter or carrier between the two. If it was removed for good, choose Forget on mibmeter's page.
    of:
      neighbor:
        when: value == 0 && obstacle != 'port'
        note: obstacle == 'device' || faulty(restarted)
        text: "'Neighbour ' + name + ' is no longer heard'"

  link_errors:
    about: Errors a second, in or out, are over the limit, and over 1 for each 10,000 packets
    severity: warning
    limit: 0.1
    alert: SnmpLinkErrors
    for: 15m
    advice: Check the cable, the transceiver, and that both ends agree on duplex.
    of:
      interface:
        when: badIn || badOut
        text: "title + ' has ' + (badIn && badOut ? 'input and output' : badIn ? 'input' : 'output') + ' errors'"
        value: "(badIn ? errorsIn : 0) + (badOut ? errorsOut : 0)"
        unit: a second

  link_saturated:
    about: A physical port or a LAG carries more of its speed than the limit. As with a processor, a short fall does not end it
    severity: warning
    limit: 90%
    is_share: true
    alert: SnmpLinkSaturated
    for: 15m
    advice: Find what fills it, or add capacity.
    of:
      interface:
        # Virtual adapters claim a speed that they far exceed.
        when: working && (loadIn > limit || loadOut > limit) && load < 1.5 && (physical || lag)
        lasts: 3m
        while: working && load > limit - 0.1
        text: "title + ' is saturated ' + (outbound ? 'outbound' : 'inbound')"
        value: 100 * load
        unit: "%"

  optical_power_out_of_range:
    about: A light level is outside the transceiver's own limits
    severity: warning
    alert: SnmpOpticalPowerOutOfRange
    for: 15m
    advice: Clean the connectors, and check the fibre and both ends.
    of:
      light:
        when: (value < low || value > high) && lit
        text: >-
          (ifName ?? name) + ' ' + direction + 's '
          + (value < low ? 'less than its limit of ' + round(low) : 'more than its limit of ' + round(high)) + ' dBm'
        value: value
        unit: dBm

  bgp_session_down:
    about: A BGP session is neither established nor stopped
    severity: warning
    unproven: note
    alert: SnmpBgpSessionDown
    for: 5m
    advice: Check the path to the peer, and the logs of both ends.
    of:
      bgp_peer:
        when: "!working"
        note: isObstructed
        text: "'BGP session with ' + name + ' is down' + (': ' + reason ?? '')"

  bgp_peer_removed:
    about: A BGP peer that worked is no longer configured
    severity: note
    of:
      bgp_peer: { when: gone, text: "'BGP peer ' + name + ' has been removed'" }

  ospf_neighbor_down:
    about: An OSPF neighbour is gone, or is neither full nor in twoWay
    severity: warning
    unproven: note
    alert: SnmpOspfNeighborDown
    for: 5m
    advice: &neighbor_advice Check the link and the far end. If it was removed for good, choose Forget on mibmeter's page.
    of:
      ospf_neighbor:
        when: down
        note: isCutOff
        text: "'OSPF neighbour ' + name + ' is down' + (': ' + except(ospf_neighbor_info.state, 'down') ?? '')"

  isis_adjacency_down:
    about: An IS-IS adjacency is down or gone
    severity: warning
    unproven: note
    alert: SnmpIsisAdjacencyDown
    for: 5m
    advice: *neighbor_advice
    of:
      isis_adjacency:
        when: down
        note: isCutOff
        text: "'IS-IS neighbour ' + name + (' (' + last(isis_adjacency_info.hostname) + ')' ?? '') + ' is down'"

  bfd_session_down:
    about: A BFD session is down or gone
    severity: warning
    unproven: note
    alert: SnmpBfdSessionDown
    for: 5m
    advice: *neighbor_advice
    of:
      bfd_session:
        when: down
        # It watches the path for one of these.
        note: >-
          isCutOff || faulty(bgp_session_down, peer == neighbor) || faulty(ospf_neighbor_down, address == neighbor)
          || faulty(isis_adjacency_down, ifName == ifName)
        text: "'BFD session with ' + name + ' is down' + (': ' + bfd_session_info.last_error ?? '')"

  vpn_tunnel_down:
    about: A VPN tunnel is down or gone, and is no dial-up tunnel
    severity: warning
    unproven: note
    alert: SnmpVpnTunnelDown
    for: 5m
    advice: Check the path to the far end, and the logs of both. If it was removed for good, choose Forget on mibmeter's page.
    of:
      tunnel: { when: (gone || value == 0) && !transient, text: "'Tunnel ' + name + ' is down'" }

  spanning_tree_unstable:
    about: The spanning tree has more topology changes an hour than the limit
    severity: warning
    limit: 30
    alert: SnmpSpanningTreeUnstable
    # Longer than the two windows that one burst of changes can reach.
    for: 30m
    advice: Look for a link that flaps, or for ports of hosts that are not edge ports.
    of:
      spanning_tree:
        when: changesAnHour > limit
        text: "'The spanning tree keeps changing'"
        value: changesAnHour
        unit: changes an hour

  poe_supply_failed:
    about: A PoE supply is faulty, or worked and is gone
    severity: critical
    alert: SnmpPoeSupplyFailed
    for: 2m
    advice: The devices that it powers may be off. Check the switch's power supplies.
    of:
      poe_supply:
        when: gone || value == 0
        note: faulty(stack_member_down, part_missing, power_supply_failed)
        text: "name + (gone ? ' is missing' : ' is faulty')"

  poe_budget_high:
    about: More of a PoE supply's budget is drawn or set aside than the limit
    severity: warning
    limit: 90%
    is_share: true
    alert: SnmpPoeBudgetHigh
    for: 15m
    advice: The next device may get no power. Move some devices, or add a supply.
    of:
      poe_budget:
        when: taken > limit
        text: name + ' has little of its budget left'
        value: 100 * taken
        unit: "% taken"

  access_point_down:
    about: An access point is down, or has left its controller
    severity: warning
    unproven: note
    alert: SnmpAccessPointDown
    for: 5m
    advice: Check its switch port and its power. If it was moved or removed, choose Forget on mibmeter's page.
    of:
      access_point:
        when: gone || value == 0
        text: "'Access point ' + name + (gone ? ' has left its controller' : ' is down')"

  virtual_server_down:
    about: A load balancer's virtual server cannot take connections
    severity: critical
    unproven: note
    alert: SnmpVirtualServerDown
    for: 2m
    advice: Check the members of its pool.
    of:
      virtual_server: { when: value == 0, text: "'Virtual server ' + name + ' is down'" }

  pool_member_down:
    about: A member of a load balancer's pool fails its checks
    severity: warning
    unproven: note
    alert: SnmpPoolMemberDown
    for: 5m
    advice: Check the service on that server, or disable the member while it is out of use.
    of:
      pool_member: { when: value == 0, text: "'Pool member ' + name + ' is down'" }

  load_balancer_entry_removed:
    about: A virtual server or pool member that worked is no longer configured
    severity: note
    of:
      virtual_server: { when: gone, text: "'Virtual server ' + name + ' has been removed'" }
      pool_member: { when: gone, text: "'Pool member ' + name + ' has been removed'" }

  hub_port_errors:
    about: A hub's port has more FCS and alignment errors a second than the limit
    severity: warning
    limit: 0.1
    alert: SnmpHubPortErrors
    for: 15m
    advice: Check the cable and the station's adapter.
    of:
      hub_port_counters:
        when: rate(damaged, 300) > limit
        text: name + ' has damaged frames'
        value: rate(damaged, 300)
        unit: a second

  port_partitioned:
    about: A hub has cut a port off by itself
    severity: warning
    alert: SnmpPortPartitioned
    for: 5m
    advice: Look for a loop, a bad cable, or a station that is not allowed there.
    of:
      hub_port: { when: partitioned, text: name + ' is partitioned' }

  ring_beaconing:
    about: A Token Ring beacons
    severity: critical
    alert: SnmpRingBeaconing
    for: 2m
    advice: The fault lies between the station that beacons and its upstream neighbour.
    of:
      token_ring: { when: beaconing, text: name + ' is beaconing' }

  fddi_ring_wrapped:
    about: A dual-attached station is wrapped, as a dual-homed one always is
    severity: warning
    alert: SnmpFddiRingWrapped
    for: 5m
    advice: One more break will split the ring. Check this station's two links, unless it is dual-homed.
    of:
      fddi_station: { when: wrapped, text: "'The FDDI ring is wrapped at ' + name" }
