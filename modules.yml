# The bundled config. Your own file is laid over it: see docs/config.md and docs/modules.md.
#
# Throughout: a health column is an EnumAsStateSet, a model or kind is an EnumAsInfo, and a column that
# only labels others is ignored as a metric. So are action triggers, modem strings and packed copies.

auths:
  public_v1: { version: 1, community: public }
  public_v2: { version: 2, community: public }

# What `detail: essential` keeps, in any module. Of other tables of interfaces it keeps all but the counters of
# ports that are down.
interfaces:
  essential:
    IF-MIB::ifTable: never
    IF-MIB::ifXTable: never
    IF-MIB::ifAdminStatus: always
    IF-MIB::ifOperStatus: always
    IF-MIB::ifHighSpeed: up
    IF-MIB::ifHCInOctets: up
    IF-MIB::ifHCOutOctets: up
    IF-MIB::ifInErrors: up
    IF-MIB::ifOutErrors: up
    IF-MIB::ifInDiscards: up
    IF-MIB::ifOutDiscards: up
    # Whole megabits are too coarse for a slow line, and some agents leave a 64-bit counter at 0.
    IF-MIB::ifSpeed: { unless: IF-MIB::ifHighSpeed, at_least: 100 }
    IF-MIB::ifInOctets: { unless: IF-MIB::ifHCInOctets, at_least: 1 }
    IF-MIB::ifOutOctets: { unless: IF-MIB::ifHCOutOctets, at_least: 1 }
    # The faults tell a LAG by its type, and weigh errors against packets.
    IF-MIB::ifType: { when: always, export: false }
    IF-MIB::ifHCInUcastPkts: { export: false }
    IF-MIB::ifHCOutUcastPkts: { export: false }
    IF-MIB::ifInUcastPkts: { unless: IF-MIB::ifHCInUcastPkts, export: false }
    IF-MIB::ifOutUcastPkts: { unless: IF-MIB::ifHCOutUcastPkts, export: false }
    # With these too, the counter rules can tell how often 32-bit octets have wrapped.
    IF-MIB::ifInNUcastPkts: { unless: IF-MIB::ifHCInOctets, export: false }
    IF-MIB::ifOutNUcastPkts: { unless: IF-MIB::ifHCOutOctets, export: false }
    IF-MIB::ifMtu: { unless: IF-MIB::ifHCInOctets, export: false }
    EtherLike-MIB::dot3: never
    EtherLike-MIB::dot3StatsFCSErrors: up
    EtherLike-MIB::dot3StatsLateCollisions: up

modules:
  system:
    description: Name, location, description and uptime
    detect: { has: [SNMPv2-MIB::system] }
    walk: [SNMPv2-MIB::system]
    lookups:
      - { source_indexes: [sysORIndex], lookup: SNMPv2-MIB::sysORDescr }

  health:
    description: CPU, memory, sensors and failed parts, under the same names for every vendor
    detect: { has: [SNMPv2-MIB::system, 1.3.6.1.4.1] }
    health: true

  # Like health, these are made of profiles. `auto` shows each only on a device that has its tables.
  routing:
    description: BGP peers, and OSPF, IS-IS and BFD neighbours
    detect: { has: [SNMPv2-MIB::system, 1.3.6.1.4.1] }
    profiles: routing

  redundancy:
    description: Stacks, redundant pairs, VRRP and HSRP groups, and members of LAGs
    detect: { has: [SNMPv2-MIB::system, 1.3.6.1.4.1] }
    profiles: redundancy

  vpn:
    description: VPN tunnels and remote users
    detect: { has: [SNMPv2-MIB::system, 1.3.6.1.4.1] }
    profiles: vpn

  wireless:
    description: Access points, radio links and cellular modems
    detect: { has: [SNMPv2-MIB::system, 1.3.6.1.4.1] }
    profiles: wireless

  switching:
    description: Spanning tree, disabled ports and power over Ethernet
    detect: { has: [SNMPv2-MIB::system, 1.3.6.1.4.1] }
    profiles: switching

  load_balancer:
    description: Virtual servers and the members of their pools
    detect: { has: [SNMPv2-MIB::system, 1.3.6.1.4.1] }
    profiles: load_balancer

  inventory:
    description: Each part with its model, serial number and version
    detect: { has: [SNMPv2-MIB::system, 1.3.6.1.4.1] }
    profiles: inventory

  neighbors:
    description: What each port hears by LLDP, CDP and other protocols
    detect: { has: [SNMPv2-MIB::system, 1.3.6.1.4.1] }
    profiles: neighbors

  if_mib:
    description: Traffic, errors and state of each interface
    detect: { has: [IF-MIB::ifTable, IF-MIB::ifXTable] }
    walk: [IF-MIB::interfaces, IF-MIB::ifXTable]
    priority: [ifHCInOctets, ifHCOutOctets, ifOperStatus, ifInOctets, ifOutOctets, ifAdminStatus]
    lookups:
      - { source_indexes: [ifIndex], lookup: IF-MIB::ifAlias }
      - { source_indexes: [ifIndex], lookup: IF-MIB::ifDescr }
      - { source_indexes: [ifIndex], lookup: IF-MIB::ifName }
    overrides:
      ifAlias: { ignore: true }
      ifDescr: { ignore: true }
      ifName: { ignore: true }
      ifType: { type: EnumAsInfo }

  etherlike:
    description: Ethernet errors, collisions, duplex and pause frames of each interface
    detect: { has: [EtherLike-MIB::dot3StatsTable], detail: full }
    walk: [EtherLike-MIB::dot3StatsTable, EtherLike-MIB::dot3HCStatsTable, EtherLike-MIB::dot3PauseTable]
    lookups:
      - { source_indexes: [dot3StatsIndex], lookup: IF-MIB::ifAlias }
      - { source_indexes: [dot3StatsIndex], lookup: IF-MIB::ifDescr }
      - { source_indexes: [dot3StatsIndex], lookup: IF-MIB::ifName }
    overrides:
      dot3StatsIndex: { ignore: true }
      dot3StatsEtherChipSet: { ignore: true }
      dot3StatsDuplexStatus: { type: EnumAsStateSet }

  host_resources:
    description: Processors, memory, storage and devices of a host
    detect: { has: [HOST-RESOURCES-MIB::host] }
    walk:
      - HOST-RESOURCES-MIB::hrSystem
      - HOST-RESOURCES-MIB::hrStorage
      - HOST-RESOURCES-MIB::hrDeviceStatus
      - HOST-RESOURCES-MIB::hrDeviceErrors
      - HOST-RESOURCES-MIB::hrProcessorLoad
    lookups:
      - { source_indexes: [hrStorageIndex], lookup: hrStorageDescr }
      - { source_indexes: [hrStorageIndex], lookup: hrStorageType }
      - { source_indexes: [hrDeviceIndex], lookup: hrDeviceDescr }
      - { source_indexes: [hrDeviceIndex], lookup: hrDeviceType }
    overrides:
      hrSystemInitialLoadDevice: { ignore: true }
      hrSystemInitialLoadParameters: { ignore: true }
      hrStorageIndex: { ignore: true }
      hrStorageType: { ignore: true }
      hrStorageDescr: { ignore: true }
      hrDeviceStatus: { type: EnumAsStateSet }
      hrMemorySize: { unsigned: true, scaled: { unit: bytes, factor: 1024 } }
      # Agents let these signed numbers overflow on large volumes.
      hrStorageSize: { unsigned: true, scaled: { unit: bytes, factor_column: hrStorageAllocationUnits } }
      hrStorageUsed: { unsigned: true, scaled: { unit: bytes, factor_column: hrStorageAllocationUnits } }

  # Reading extTable runs commands and reading logMatchTable clears counts, so neither is here.
  ucd:
    description: Load, processor time, memory and watched disks of a Net-SNMP host
    detect: { has: [UCD-SNMP-MIB::memory, UCD-SNMP-MIB::laTable] }
    walk:
      - UCD-SNMP-MIB::memTotalSwap
      - UCD-SNMP-MIB::memAvailSwap
      - UCD-SNMP-MIB::memTotalReal
      - UCD-SNMP-MIB::memAvailReal
      - UCD-SNMP-MIB::memShared
      - UCD-SNMP-MIB::memBuffer
      - UCD-SNMP-MIB::memCached
      - UCD-SNMP-MIB::memSysAvail
      - UCD-SNMP-MIB::memSwapError
      - UCD-SNMP-MIB::dskTotal
      - UCD-SNMP-MIB::dskAvail
      - UCD-SNMP-MIB::dskUsed
      - UCD-SNMP-MIB::dskPercent
      - UCD-SNMP-MIB::dskPercentNode
      - UCD-SNMP-MIB::dskErrorFlag
      - UCD-SNMP-MIB::laLoadInt
      - UCD-SNMP-MIB::laLoadFloat
      - UCD-SNMP-MIB::laErrorFlag
      - UCD-SNMP-MIB::systemStats
    lookups:
      - { source_indexes: [dskIndex], lookup: dskPath }
      - { source_indexes: [laIndex], lookup: laNames }
    overrides:
      ssIndex: { ignore: true }
      ssErrorName: { ignore: true }
      memSwapError: { type: EnumAsStateSet }
      dskErrorFlag: { type: EnumAsStateSet }
      laErrorFlag: { type: EnumAsStateSet }
      memTotalSwap: { scaled: { unit: bytes, factor: 1024 } }
      memAvailSwap: { scaled: { unit: bytes, factor: 1024 } }
      memTotalReal: { scaled: { unit: bytes, factor: 1024 } }
      memAvailReal: { scaled: { unit: bytes, factor: 1024 } }
      memShared: { scaled: { unit: bytes, factor: 1024 } }
      memBuffer: { scaled: { unit: bytes, factor: 1024 } }
      memCached: { scaled: { unit: bytes, factor: 1024 } }
      memSysAvail: { type: gauge, scaled: { unit: bytes, factor: 1024 } }

  entity_sensor:
    description: Temperatures, voltages, currents, power and fan speeds
    detect: { has: [ENTITY-SENSOR-MIB::entPhySensorValue], detail: full }
    walk:
      - ENTITY-SENSOR-MIB::entPhySensorValue
      - ENTITY-SENSOR-MIB::entPhySensorType
      - ENTITY-SENSOR-MIB::entPhySensorScale
      - ENTITY-SENSOR-MIB::entPhySensorPrecision
      - ENTITY-SENSOR-MIB::entPhySensorOperStatus
    lookups:
      - { source_indexes: [entPhysicalIndex], lookup: ENTITY-MIB::entPhysicalName }
      - { source_indexes: [entPhysicalIndex], lookup: ENTITY-MIB::entPhysicalDescr }
    overrides:
      entPhySensorOperStatus: { type: EnumAsStateSet }
      entPhySensorValue:
        scaled:
          unit_column: entPhySensorType
          units:
            voltsAC: volts
            voltsDC: volts
            amperes: amperes
            watts: watts
            hertz: hertz
            celsius: celsius
            percentRH: percent
            rpm: rpm
            cmm: cubic_meters_per_minute
          prefix_column: entPhySensorScale
          decimals_column: entPhySensorPrecision
          status_column: entPhySensorOperStatus
          valid_statuses: [ok]
          # RFC 3433 keeps plus and minus a billion for readings that are out of range.
          min: -999999999
          max: 999999999

  ups_mib:
    description: Battery, input, output, bypass and alarms of a UPS
    detect: { has: [UPS-MIB::upsBattery] }
    walk:
      - UPS-MIB::upsIdent
      - UPS-MIB::upsBattery
      - UPS-MIB::upsInput
      - UPS-MIB::upsOutput
      - UPS-MIB::upsBypass
      - UPS-MIB::upsAlarm
      - UPS-MIB::upsTestResultsSummary
      - UPS-MIB::upsConfig
    overrides:
      upsInputLineIndex: { ignore: true }
      upsOutputLineIndex: { ignore: true }
      upsBypassLineIndex: { ignore: true }
      upsAlarmId: { ignore: true }
      upsBatteryStatus: { type: EnumAsStateSet }
      upsOutputSource: { type: EnumAsStateSet }
      upsTestResultsSummary: { type: EnumAsStateSet }
      upsEstimatedMinutesRemaining: { scaled: { unit: seconds, factor: 60 } }
      upsBatteryVoltage: { scaled: { unit: volts, factor: 0.1 } }
      upsBatteryCurrent: { scaled: { unit: amperes, factor: 0.1 } }
      upsInputCurrent: { scaled: { unit: amperes, factor: 0.1 } }
      upsOutputCurrent: { scaled: { unit: amperes, factor: 0.1 } }
      upsBypassCurrent: { scaled: { unit: amperes, factor: 0.1 } }
      upsInputFrequency: { scaled: { unit: hertz, factor: 0.1 } }
      upsOutputFrequency: { scaled: { unit: hertz, factor: 0.1 } }
      upsBypassFrequency: { scaled: { unit: hertz, factor: 0.1 } }

  printer_mib:
    description: State, pages, supplies, trays, covers and alerts of a printer
    detect: { has: [Printer-MIB::prtMarkerTable, Printer-MIB::prtMarkerSuppliesTable] }
    walk:
      - HOST-RESOURCES-MIB::hrPrinterTable
      - Printer-MIB::prtGeneralPrinterName
      - Printer-MIB::prtGeneralSerialNumber
      - Printer-MIB::prtAlertCriticalEvents
      - Printer-MIB::prtAlertAllEvents
      - Printer-MIB::prtCoverStatus
      - Printer-MIB::prtInputMaxCapacity
      - Printer-MIB::prtInputCurrentLevel
      - Printer-MIB::prtInputStatus
      - Printer-MIB::prtOutputMaxCapacity
      - Printer-MIB::prtOutputRemainingCapacity
      - Printer-MIB::prtMarkerCounterUnit
      - Printer-MIB::prtMarkerLifeCount
      - Printer-MIB::prtMarkerPowerOnCount
      - Printer-MIB::prtMarkerSuppliesClass
      - Printer-MIB::prtMarkerSuppliesSupplyUnit
      - Printer-MIB::prtMarkerSuppliesMaxCapacity
      - Printer-MIB::prtMarkerSuppliesLevel
      - Printer-MIB::prtAlertSeverityLevel
    lookups:
      - { source_indexes: [hrDeviceIndex, prtCoverIndex], lookup: prtCoverDescription }
      - { source_indexes: [hrDeviceIndex, prtInputIndex], lookup: prtInputName }
      - { source_indexes: [hrDeviceIndex, prtOutputIndex], lookup: prtOutputName }
      - { source_indexes: [hrDeviceIndex, prtMarkerSuppliesIndex], lookup: prtMarkerSuppliesType }
      - { source_indexes: [hrDeviceIndex, prtMarkerSuppliesIndex], lookup: prtMarkerSuppliesDescription }
      - { source_indexes: [hrDeviceIndex, prtAlertIndex], lookup: prtAlertCode }
      - { source_indexes: [hrDeviceIndex, prtAlertIndex], lookup: prtAlertDescription }
    overrides:
      hrPrinterStatus: { type: EnumAsStateSet }
      prtCoverStatus: { type: EnumAsStateSet }
      prtMarkerCounterUnit: { type: EnumAsInfo }
      prtMarkerSuppliesClass: { type: EnumAsInfo }
      prtMarkerSuppliesSupplyUnit: { type: EnumAsInfo }
      prtAlertSeverityLevel: { type: EnumAsInfo }
      prtGeneralPrinterName: { type: DisplayString }
      prtGeneralSerialNumber: { type: DisplayString }
      prtCoverDescription: { type: DisplayString }
      prtInputName: { type: DisplayString }
      prtOutputName: { type: DisplayString }
      prtMarkerSuppliesDescription: { type: DisplayString }
      prtAlertDescription: { type: DisplayString }

  lldp:
    description: The neighbours that each port hears
    detect: { has: [LLDP-MIB::lldpLocalSystemData, LLDP-MIB::lldpRemTable], detail: full }
    walk:
      - LLDP-MIB::lldpLocChassisId
      - LLDP-MIB::lldpLocSysName
      - LLDP-MIB::lldpRemChassisId
      - LLDP-MIB::lldpRemPortDesc
      - LLDP-MIB::lldpRemSysDesc
      - LLDP-MIB::lldpRemSysCapEnabled
      - LLDP-MIB::lldpStatsRemTablesInserts
      - LLDP-MIB::lldpStatsRemTablesDeletes
      - LLDP-MIB::lldpStatsRemTablesDrops
      - LLDP-MIB::lldpStatsRemTablesAgeouts
      - LLDP-MIB::lldpStatsRxPortFramesErrors
      - LLDP-MIB::lldpStatsRxPortFramesTotal
    lookups:
      - { source_indexes: [lldpRemLocalPortNum], lookup: lldpLocPortId }
      - { source_indexes: [lldpRemLocalPortNum], lookup: lldpLocPortDesc }
      - { source_indexes: [lldpStatsRxPortNum], lookup: lldpLocPortId }
      - { source_indexes: [lldpStatsRxPortNum], lookup: lldpLocPortDesc }
      - { source_indexes: [lldpRemTimeMark, lldpRemLocalPortNum, lldpRemIndex], lookup: lldpRemSysName }
      - { source_indexes: [lldpRemTimeMark, lldpRemLocalPortNum, lldpRemIndex], lookup: lldpRemPortId }
    overrides:
      # It changes with every update of a neighbour, which would start new series.
      lldpRemTimeMark: { drop_label: true }
      lldpLocChassisId: { type: LldpChassisId }
      lldpRemChassisId: { type: LldpChassisId }
      lldpStatsRemTablesInserts: { type: counter }
      lldpStatsRemTablesDeletes: { type: counter }
      lldpStatsRemTablesDrops: { type: counter }
      lldpStatsRemTablesAgeouts: { type: counter }

  bgp4:
    description: State and messages of each IPv4 BGP session
    detect: { has: [BGP4-MIB::bgpPeerState], detail: full }
    walk: [BGP4-MIB::bgpLocalAs, BGP4-MIB::bgpIdentifier, BGP4-MIB::bgpPeerTable]
    lookups:
      - { source_indexes: [bgpPeerRemoteAddr], lookup: bgpPeerRemoteAs }
    overrides:
      bgpPeerRemoteAddr: { ignore: true }
      bgpPeerState: { type: EnumAsStateSet }
      bgpPeerAdminStatus: { type: EnumAsStateSet }
      bgpLocalAs: { unsigned: true }
      bgpPeerRemoteAs: { unsigned: true, ignore: true }
      bgpPeerLastError:
        split:
          - label: error
            bytes: 1
            values:
              { 0: none, 1: header, 2: open, 3: update, 4: hold_timer_expired, 5: state_machine, 6: cease }
          - { label: error_subcode, from: 1, bytes: 1, type: gauge }

  repeater:
    description: Health, groups, ports, counters and last senders of an Ethernet hub
    detect: { has: [SNMP-REPEATER-MIB::rptrOperStatus, SNMP-REPEATER-MIB::rptrPortOperStatus] }
    walk: [SNMP-REPEATER-MIB]
    discontinuity: [rptrMonitorPortLastChange, rptrInfoLastChange]
    overrides:
      rptrReset: { ignore: true }
      rptrNonDisruptTest: { ignore: true }
      rptrInfoReset: { ignore: true }
      rptrOperStatus: { type: EnumAsStateSet }
      rptrInfoOperStatus: { type: EnumAsStateSet }
      rptrGroupOperStatus: { type: EnumAsStateSet }
      rptrPortAdminStatus: { type: EnumAsStateSet }
      rptrPortAutoPartitionState: { type: EnumAsStateSet }
      rptrPortOperStatus: { type: EnumAsStateSet }
      rptrInfoRptrType: { type: EnumAsInfo }
      rptrAddrTrackLastSourceAddress: { type: PhysAddress48 }
      rptrExtAddrTrackSourceAddress: { type: PhysAddress48 }
      # A hint leaves an empty address empty, where PhysAddress48 would show zeros.
      rptrAddrTrackNewLastSrcAddress: { display_hint: "1x:" }

  synoptics_chassis:
    description: Power, fans, slots, boards and agent of a SynOptics concentrator
    detect: { has: [SYNOPTICS-COMMON-MIB::s3ChassisType, SYNOPTICS-COMMON-MIB::s3AgentType] }
    walk: [SYNOPTICS-COMMON-MIB]
    overrides:
      s3AgentReset: { ignore: true }
      s3AgentRestart: { ignore: true }
      s3AgentWriteEeprom: { ignore: true }
      s3AgentInitString: { ignore: true }
      s3CommonBoardReset: { ignore: true }
      s3SlotConfigOctetString: { ignore: true }
      s3AgentStatus: { type: EnumAsStateSet }
      s3LocImageValid: { type: EnumAsStateSet }
      s3ChassisPsStatus: { type: EnumAsStateSet }
      s3ChassisFanStatus: { type: EnumAsStateSet }
      s3CommonBoardStatus: { type: EnumAsStateSet }
      s3CommonBoardPartStatus: { type: EnumAsStateSet }
      s3CommonBoardNmCntlStatus: { type: EnumAsStateSet }
      s3CommonBoardPsStatus: { type: EnumAsStateSet }
      s3AgentType: { type: EnumAsInfo }
      s3AgentMode: { type: EnumAsInfo }
      s3AgentTrapRcvrStatus: { type: EnumAsInfo }
      s3LocImageActualSource: { type: EnumAsInfo }
      s3ChassisType: { type: EnumAsInfo }
      s3ChassisBkplType: { type: EnumAsInfo }
      s3ChassisPsType: { type: EnumAsInfo }
      s3SlotModuleType: { type: EnumAsInfo }
      s3AgentTrapRcvrComm: { secret: true }
      # s3AgentUnAuthComm and s3AgentSwLicenseCode, which come with a user's later release of the MIB.
      1.3.6.1.4.1.45.1.2.1.13: { secret: true }
      1.3.6.1.4.1.45.1.2.1.14: { secret: true }
      # The index gives the address. A walk of its column would end by reading the community after it.
      s3AgentTrapRcvrNetAddress: { ignore: true, type: InetAddressIPv4 }

  synoptics_ethernet:
    description: Traffic, errors and state of a SynOptics Ethernet concentrator, its boards and its ports
    detect: { has: [SYNOPTICS-ETHERNET-MIB::s3000EnetConcentrator, SYNOPTICS-ETHERNET-MIB::s3000EnetPort] }
    walk:
      - SYNOPTICS-ETHERNET-MIB::s3000EnetConcentrator
      - SYNOPTICS-ETHERNET-MIB::s3000EnetBoard
      - SYNOPTICS-ETHERNET-MIB::s3000EnetPort
      - SYNOPTICS-ETHERNET-MIB::s3000EnetNmm
      - SYNOPTICS-ETHERNET-MIB::s3000EnetThreshold
      - SYNOPTICS-ETHERNET-MIB::s3000EnetPlusStatistics
      - SYNOPTICS-ETHERNET-MIB::s3000EnetFrameSizeDist
      - SYNOPTICS-ETHERNET-MIB::s3000EnetProtoTypeDist
    discontinuity: [s3EnetBoardUpStamp]
    overrides:
      s3EnetBoardReset: { ignore: true }
      s3EnetNmmReset: { ignore: true }
      s3EnetNmmRestart: { ignore: true }
      s3EnetNmmWriteEeprom: { ignore: true }
      s3EnetNmmInitString: { ignore: true }
      s3EnetBoardStatus: { type: EnumAsStateSet }
      s3EnetBoardPartStatus: { type: EnumAsStateSet }
      s3EnetBoardNmCntlStatus: { type: EnumAsStateSet }
      s3EnetBoardPsStatus: { type: EnumAsStateSet }
      s3EnetLocBridgeBootSts: { type: EnumAsStateSet }
      s3EnetLocBridgeStandbySts: { type: EnumAsStateSet }
      s3EnetLocBridgePortOpSts: { type: EnumAsStateSet }
      s3EnetRemBridgeBootSts: { type: EnumAsStateSet }
      s3EnetRemBridgeStandbySts: { type: EnumAsStateSet }
      s3EnetRemBridgePortOpSts: { type: EnumAsStateSet }
      s3EnetRemBridgePortCarDt: { type: EnumAsStateSet }
      s3EnetRouterStandbySts: { type: EnumAsStateSet }
      s3EnetPortLinkStatus: { type: EnumAsStateSet }
      s3EnetPortPartStatus: { type: EnumAsStateSet }
      s3EnetPortJabberStatus: { type: EnumAsStateSet }
      s3EnetCommonPortLinkStatus: { type: EnumAsStateSet }
      s3EnetCommonPortPartStatus: { type: EnumAsStateSet }
      s3EnetRedPortOperStatus: { type: EnumAsStateSet }
      s3EnetRedPortRemoteOperStatus: { type: EnumAsStateSet }
      s3EnetNmmStatus: { type: EnumAsStateSet }
      s3EnetBoardType: { type: EnumAsInfo }
      s3EnetRemBridgePortMdaId: { type: EnumAsInfo }
      s3EnetPortType: { type: EnumAsInfo }
      s3EnetCommonPortType: { type: EnumAsInfo }
      s3EnetRedPortRedundMode: { type: EnumAsInfo }
      s3EnetNmmType: { type: EnumAsInfo }
      s3EnetNmmMode: { type: EnumAsInfo }
      s3EnetThreshObject: { type: EnumAsInfo }
      s3EnetThreshType: { type: EnumAsInfo }
      s3EnetThreshCondition: { type: EnumAsInfo }
      s3EnetThreshAction: { type: EnumAsInfo }
      s3EnetNmmBootFile: { type: DisplayString }
      s3EnetNmmLocation: { type: DisplayString }
      s3EnetNmmTrapServerComm: { secret: true }
      # The index gives the address. A walk of its column would end by reading the community after it.
      s3EnetNmmTrapServerAddress: { ignore: true }

  # These two have series for every station or pair of stations, so `auto` never chooses them.
  synoptics_ethernet_nodes:
    description: Stations, hosts, neighbours and traffic matrices of a SynOptics Ethernet concentrator
    walk:
      - SYNOPTICS-ETHERNET-MIB::s3000EnetNode
      - SYNOPTICS-ETHERNET-MIB::s3000EnetTopology
      - SYNOPTICS-ETHERNET-MIB::s3000EnetSADATraffic
      - SYNOPTICS-ETHERNET-MIB::s3000EnetHosts
    lookups:
      - { source_indexes: [s3EnetHostIndex], lookup: s3EnetHostMacAddress }
    overrides:
      s3EnetTopNmmSubset: { ignore: true }
      s3EnetTopBdgSubset: { ignore: true }
      s3EnetTrafPageNo: { ignore: true }
      s3EnetTrafPageEntries: { ignore: true }
      s3EnetHostIndex: { ignore: true }
      s3EnetHostMacAddress: { ignore: true }
      s3EnetSdTrafMacSA: { ignore: true }
      s3EnetSdTrafMacDA: { ignore: true }
      s3EnetDsTrafMacSA: { ignore: true }
      s3EnetDsTrafMacDA: { ignore: true }
      s3EnetShowNodesStatus: { type: EnumAsStateSet }
      s3EnetTopBridgeStatus: { type: EnumAsStateSet }
      s3EnetTopBridgeHelloPortStatus: { type: EnumAsStateSet }
      s3EnetShowNodesAuthStatus: { type: EnumAsInfo }
      s3EnetTopNmmChassisType: { type: EnumAsInfo }
      s3EnetTopNmmBkplType: { type: EnumAsInfo }
      s3EnetTopNmmModuleType: { type: EnumAsInfo }
      s3EnetTopBridgeType: { type: EnumAsInfo }
      s3EnetTopBridgeModuleType: { type: EnumAsInfo }
      s3EnetTopBridgeHelloPortType: { type: EnumAsInfo }
      s3EnetHostAddrType: { type: EnumAsInfo }
      s3EnetHostLearnMethod: { type: EnumAsInfo }
      # Ten bytes are an IPX address, and four an IP address.
      s3EnetHostNetAddr:
        split:
          - { label: ipx_node, from: 4, bytes: 6, type: PhysAddress48 }
          - { label: ipx_network, bytes: 4, display_hint: 1x, unless: { ipx_node: [""] } }
          - { label: ip_address, bytes: 4, type: InetAddressIPv4, when: { ipx_node: [""] } }

  synoptics_traffic_pages:
    description: Traffic between pairs of stations, read twenty pairs at a time
    walk: [SYNOPTICS-ETHERNET-MIB::s3EnetTrafPageEntries]
    overrides:
      s3EnetTrafPageNo: { drop_label: true }
      s3EnetTrafPageEntries:
        records:
          size: 20
          labels:
            - { label: s3EnetSdTrafMacSA, from: 0, bytes: 6, type: PhysAddress48 }
            - { label: s3EnetSdTrafMacDA, from: 6, bytes: 6, type: PhysAddress48 }
          metrics:
            - name: s3EnetTrafPageFrames
              help: Frames sent from one station to another
              type: counter
              from: 12
              bytes: 4
            - name: s3EnetTrafPageBytes
              help: Bytes sent from one station to another
              unit: bytes
              type: counter
              from: 16
              bytes: 4

  synoptics_ieee8023:
    description: Counters and settings of a SynOptics agent's own Ethernet interfaces
    detect: { has: [SYNOPTICS-IEEE8023-MIB::ieee8023IfTable] }
    walk: [SYNOPTICS-IEEE8023-MIB]
    lookups:
      - { source_indexes: [ieee8023IfIndex], lookup: IF-MIB::ifDescr }
      - { source_indexes: [ieee8023CollIndex], lookup: IF-MIB::ifDescr }
      - { source_indexes: [ieee8023GroupIndex], lookup: IF-MIB::ifDescr }
    overrides:
      ieee8023InitMac: { ignore: true }
      ieee8023MacSubLayerStatus: { type: EnumAsStateSet }
      ieee8023TxStatus: { type: EnumAsStateSet }

  synoptics_tokenring:
    description: Ring, stations, boards and ports of a SynOptics Token Ring concentrator
    detect: { has: [SYNOPTICS-TOKENRING-MIB::s3000TrRing, SYNOPTICS-TOKENRING-MIB::s3000TrPort] }
    walk: [SYNOPTICS-TOKENRING-MIB]
    overrides:
      s3TrNodeRemoveStation: { ignore: true }
      s3TrPortWrap: { type: EnumAsStateSet }
      s3TrPortRelayStatus: { type: EnumAsStateSet }
      s3TrPortPhantomStatus: { type: EnumAsStateSet }
      s3TrNmmFpuStatus: { type: EnumAsStateSet }
      s3TrNodeEntStatus: { type: EnumAsStateSet }
      s3TrRingStatus: { type: EnumAsStateSet }
      s3TrCommonBoardRing1or2: { type: EnumAsInfo }
      s3TrCommonBoardRingSpeed: { type: EnumAsInfo }
      s3TrNmmRing1or2: { type: EnumAsInfo }
      s3TrNmmRingSpeed: { type: EnumAsInfo }
      s3TrNodeEntBeaconType: { type: EnumAsInfo }
      s3TrRingBeaconType: { type: EnumAsInfo }
      s3TrNodeEntMacAddress: { type: PhysAddress48 }
      s3TrNodeEntUna: { type: PhysAddress48 }
      s3TrNodeEntFuncAddr: { type: PhysAddress48 }
      s3TrNodeEntGrpAddr: { type: PhysAddress48 }
      s3TrNodeEntStationId: { type: PhysAddress48 }
      s3TrRingBeaconStation: { type: PhysAddress48 }

  sk_upps:
    description: Adapters, clients and Ethernet, Token Ring and FDDI counters of an SK-UPPS driver
    detect: { has: [SK-UPPS-MIB::stTable] }
    walk: [SK-UPPS-MIB]
    lookups:
      - { source_indexes: [stIfIndex], lookup: IF-MIB::ifDescr }
      - { source_indexes: [ethStatsIndex], lookup: IF-MIB::ifDescr }
      - { source_indexes: [tokStatsIndex], lookup: IF-MIB::ifDescr }
      - { source_indexes: [fddiStatsIndex], lookup: IF-MIB::ifDescr }
      - { source_indexes: [statsIfIndex], lookup: IF-MIB::ifDescr }
      - { source_indexes: [clPID], lookup: clName }
      - { source_indexes: [clPID], lookup: clIfIndex }
      - { source_indexes: [clIfIndex], lookup: IF-MIB::ifDescr }
    overrides:
      clName: { ignore: true }
      clIfIndex: { ignore: true }
      stTopology: { type: EnumAsInfo }
      fddiATTACHMENTClass: { type: EnumAsInfo }
      stLogAddress: { type: PhysAddress48 }
      tokStatsUpstreamNbr: { type: PhysAddress48 }
      fddiMACUpstreamNbr: { type: PhysAddress48 }
      fddiMACDownstreamNbr: { type: PhysAddress48 }
      fddiSMTCFState:
        split:
          - { label: state, values: { 0: isolated, 1..4: local, 5..11: wrapped, 12: through } }

  ntn_qos:
    description: QoS settings, interface roles and policy counters of a Nortel switch
    detect: { has: [NTN-QOS-POLICY-AUX-MIB::ntnQosConfig, NTN-QOS-POLICY-AUX-MIB::ntnQosTargetStatsTable] }
    walk: [NTN-QOS-POLICY-AUX-MIB]
    lookups:
      - { source_indexes: [ntnQosInterfaceIdIfIndex], lookup: IF-MIB::ifDescr }
    overrides:
      ntnQosInterfaceIdIfIndex: { ignore: true }
      ntnQosConfigQpaState: { type: EnumAsStateSet }
      ntnQosInterfaceIdStatus: { type: EnumAsStateSet }
      ntnQosInterfaceIdRoleCombination: { type: DisplayString }
      ntnQosTargetStatsPktHits:
        join: { overflow: ntnQosTargetStatsOverflowPktHits, counter64: ntnQosTargetStatsHCPktHits }
      ntnQosTargetStatsTotalOctets:
        join: { overflow: ntnQosTargetStatsTotalOverflowOctets, counter64: ntnQosTargetStatsTotalHCOctets }
      ntnQosTargetStatsInProfOctets:
        join: { overflow: ntnQosTargetStatsInProfOverflowOctets, counter64: ntnQosTargetStatsInProfHCOctets }
      ntnQosTargetStatsOutProfOctets:
        join:
          { overflow: ntnQosTargetStatsOutProfOverflowOctets, counter64: ntnQosTargetStatsOutProfHCOctets }
      ntnQosTargetStatsShapingQDrops:
        join:
          { overflow: ntnQosTargetStatsOverflowShapingQDrops, counter64: ntnQosTargetStatsHCShapingQDrops }

  s5_chassis:
    description: Components, temperatures, load and memory of a Nortel or Bay chassis or stack
    detect: { has: [S5-CHASSIS-MIB::s5ChasComOperState] }
    walk: [S5-CHASSIS-MIB]
    lookups:
      - { source_indexes: [s5ChasGrpIndx], lookup: s5ChasGrpDescr }
      - { source_indexes: [s5ChasComGrpIndx], lookup: s5ChasGrpDescr }
      - { source_indexes: [s5ChasComGrpIndx, s5ChasComIndx, s5ChasComSubIndx], lookup: s5ChasComDescr }
      - {
          source_indexes: [s5ChasStoreGrpIndx, s5ChasStoreComIndx, s5ChasStoreSubIndx],
          lookup: s5ChasComDescr,
        }
      - {
          source_indexes: [s5ChasTmpSnrGrpIndx, s5ChasTmpSnrIndx, s5ChasTmpSnrSubIndx],
          lookup: s5ChasComDescr,
        }
      - { source_indexes: [s5ChasUtilGrpIndx, s5ChasUtilIndx, s5ChasUtilSubIndx], lookup: s5ChasComDescr }
      - {
          source_indexes: [s5ChasPsRpsuGrpIndx, s5ChasPsRpsuIndx, s5ChasPsRpsuSubIndx],
          lookup: s5ChasComDescr,
        }
      - { source_indexes: [s5ChasGbicInfoIfIndex], lookup: IF-MIB::ifDescr }
    overrides:
      s5ChasGrpDescr: { ignore: true }
      s5ChasComDescr: { ignore: true }
      s5ChasComOperState: { type: EnumAsStateSet }
      s5ChasComAdminState: { type: EnumAsInfo }
      s5ChasPsRpsuType: { type: EnumAsInfo }
      s5ChasPsRpsuSourceConfig: { type: EnumAsInfo }
      s5ChasTmpSnrValue: { scaled: { unit: celsius, factor: 0.5 } }
      s5ChasTmpSnrTmpValue: { scaled: { unit: celsius, factor: 0.5 } }
      s5ChasComIpv6Address: { type: InetAddressIPv6 }
      s5ChasComIpv6MgmtAddress: { type: InetAddressIPv6 }
      s5ChasComIpv6NetMask: { display_hint: "2x:" }
      s5ChasComIpv6MgmtNetMask: { display_hint: "2x:" }

  s5_ethernet:
    description: Ports, traffic and errors of a System 5000 or BayStack Ethernet hub
    detect: { has: [S5-ETHERNET-COMMON-MIB::s5EnPortTable, S5-ETHERNET-COMMON-MIB::s5EnBStatTable] }
    walk: [S5-ETHERNET-COMMON-MIB]
    overrides:
      s5EnPortPartStatus: { type: EnumAsStateSet }
      s5EnPortLinkStatus: { type: EnumAsStateSet }
      s5EnPortJabberStatus: { type: EnumAsStateSet }
      s5EnPortExtActiveSpeed: { type: EnumAsInfo }
      s5EnPortExtCurDuplexMode: { type: EnumAsInfo }
      s5EnSStatSegRate: { type: EnumAsInfo }
      s5EnPStatLastSourceAddr: { display_hint: "1x:" }

  s5_tokenring:
    description: Rings, stations, ports, traffic and errors of a System 5000 Token Ring hub
    detect: { has: [S5-TOKENRING-COMMON-MIB::s5TrPortTable, S5-TOKENRING-MIB::s5TrRingInfoTable] }
    walk: [S5-TOKENRING-COMMON-MIB, S5-TOKENRING-MIB]
    lookups:
      - { source_indexes: [s5TrTestTpIfIndex], lookup: IF-MIB::ifDescr }
    overrides:
      s5TrRingExtEos: { ignore: true }
      s5TrStaCtlRemove: { ignore: true }
      s5TrStaCtlUpdateStats: { ignore: true }
      s5TrTestTpStart: { ignore: true }
      s5TrPortWrapStatus: { type: EnumAsStateSet }
      s5TrPortInsrtStatus: { type: EnumAsStateSet }
      s5TrPortPhanStatus: { type: EnumAsStateSet }
      s5TrAttFault: { type: EnumAsStateSet }
      s5TrRingExtRingInPhanStatus: { type: EnumAsStateSet }
      s5TrRingExtRingOutPhanStatus: { type: EnumAsStateSet }
      s5TrRingExtRingInWrapStatus: { type: EnumAsStateSet }
      s5TrRingExtRingOutWrapStatus: { type: EnumAsStateSet }
      s5TrPortInfoStationStatus: { type: EnumAsStateSet }
      s5TrRingInfoRingState: { type: EnumAsStateSet }
      s5TrStaInfoStationStatus: { type: EnumAsStateSet }
      s5TrTestTpStatus: { type: EnumAsStateSet }
      s5TrPortClass: { type: EnumAsInfo }
      s5TrPortMedia: { type: EnumAsInfo }
      s5TrPortConnector: { type: EnumAsInfo }
      s5TrFpuType: { type: EnumAsInfo }
      s5TrAttDfltSpeed: { type: EnumAsInfo }
      s5TrAttCurSpeed: { type: EnumAsInfo }
      s5TrRingInfoBeaconType: { type: EnumAsInfo }
      s5TrTestTpAddrTo: { type: PhysAddress48 }

# Each applies to every object of its type, in any module. Other vendors use some of the same names.
conventions:
  # Six decimal digits, kbbnnn: 203012 is port 12 of board 3.
  S5-TCS-MIB::SrcIndx:
    split:
      - label: src_kind
        from: 5
        values:
          1: nmm_interface
          2: port
          3: local_channel
          4: cluster
          5: fpu
          6: backplane
          7: null_segment
          8: segment_total
        otherwise: unknown
      - { label: src_board, from: 3, digits: 2, unless: { src_kind: [segment_total] } }
      - label: src_media
        from: 3
        digits: 2
        values: { 1: other, 2: eth, 3: tok, 4: fddi }
        when: { src_kind: [segment_total] }
      - { label: src_index, digits: 3 }
  S5-TCS-MIB::AttId:
    split:
      - label: att_kind
        values: { -255..-1: local_channel, 0: none, 1..255: backplane }
        otherwise: unknown
      - { label: att_index, absolute: true, unless: { att_kind: [none] } }
  S5-TCS-MIB::IpxAddress:
    split:
      - { label: ipx_network, bytes: 4, display_hint: 1x }
      - { label: ipx_node, from: 4, bytes: 6, type: PhysAddress48 }
  S5-TCS-MIB::MediaType: { type: EnumAsInfo }
  S5-TCS-MIB::FddiBkNetMode: { type: EnumAsInfo }
  S5-TCS-MIB::TimeIntervalHrd: { unit: centiseconds }
  S5-TCS-MIB::TimeIntervalSec: { unit: seconds }

# What these MIBs' states mean, in whichever module they are read. A state is its number in the MIB. Where `health`
# shows the same part, `id` is its hw_id, so that there is one fault. See docs/contributing/faults.md.
faults:
  sources:
    # Group 4 holds the power supplies, 5 the temperature sensors and 6 the fans. The states are removed(3),
    # normal(5), warning(8), nonFatalErr(9) and fatalErr(10).
    - thing: part
      rows: [s5ChasComOperState]
      where: value != 3
      labels: &part { hw_id: id, hw_name: name, hw_type: type }
      let:
        id: "'s5ChasComOperState.' + s5ChasComGrpIndx + '.' + s5ChasComIndx + '.' + s5ChasComSubIndx"
        name: hw_name ?? hw_status[hw_id == id].hw_name ?? s5ChasComDescr ?? id
        type: >-
          hw_type ?? pick(s5ChasComGrpIndx, 4, 'power_supply', 6, 'fan')
          ?? (s5ChasComGrpIndx == 5 && value < 9 ? 'temperature' : 'enclosure')
        state: "value == 5 ? 'ok' : value == 8 && !oneOf(s5ChasComGrpIndx, 4, 6) ? 'degraded' : 'failed'"
        off: "!oneOf(value, 5, 8, 9, 10)"
        condition: "value == 10 ? 'failed' : 'degraded'"
        spare: false
    - thing: part
      rows: [s3ChassisFanStatus]
      labels: *part
      let: &synoptics
        id: "'s3ChassisFanStatus'"
        name: "'Chassis fan'"
        type: "'fan'"
        state: "value == 1 ? 'ok' : 'failed'"
        spare: false
    # primaryFail(2), secondaryFail(3) and bothFail(4).
    - thing: part
      rows: [s3ChassisPsStatus]
      labels: *part
      let:
        <<: *synoptics
        id: "'s3ChassisPsStatus'"
        name: "'Chassis power'"
        type: "'power_supply'"
        condition: pick(value, 2, 'has lost its primary supply', 3, 'has lost its secondary supply') ?? 'failed'
    - thing: part
      rows: [s3CommonBoardStatus]
      labels: *part
      let:
        <<: *synoptics
        id: "'s3CommonBoardStatus.' + s3CommonBoardIndex"
        name: "'board ' + s3CommonBoardIndex"
        title: "'Board ' + s3CommonBoardIndex"
        type: "'enclosure'"
    # It goes with its board, so it is not missed by itself.
    - thing: part
      rows: [s3CommonBoardPsStatus]
      labels: *part
      let:
        <<: *synoptics
        id: "'s3CommonBoardPsStatus.' + s3CommonBoardIndex"
        name: "'Board ' + s3CommonBoardIndex + ' power'"
        type: "'power_supply'"
        working: false
    # operational(2), malfunctioning(3) and notPresent(4).
    - thing: part
      rows: [rptrGroupOperStatus]
      labels: *part
      where: value != 4
      let:
        id: "'rptrGroupOperStatus.' + rptrGroupIndex"
        name: "'group ' + rptrGroupIndex"
        title: "'Group ' + rptrGroupIndex"
        type: "'enclosure'"
        state: "value == 3 ? 'failed' : 'ok'"
        off: "!oneOf(value, 2, 3)"
    - thing: sensor
      rows: [entPhySensorOperStatus]
      fallback: true
      let:
        name: entPhysicalName ?? entPhysicalDescr ?? 'Sensor ' + entPhysicalIndex
        id: "'entity.' + entPhysicalIndex"
        failed: value == 3
        # A transceiver's sensors stop with its port.
        working: value == 1 && !matches(name, '(?i)transceiver|module temp|sfp|xfp|xcvr|\bDOM\b|(\b|_)[rt]x|receive|transmit|bias')

    # A profile knows the inverters that name the battery(5) as their source in normal operation.
    - thing: ups
      rows: [upsOutputSource]
      fallback: true
      let:
        onBattery: value == 5
        secondsLeft: except(upsEstimatedMinutesRemaining, 0, -1, 65535) * 60
    # batteryLow(3) and batteryDepleted(4).
    - thing: battery
      rows: [upsBatteryStatus]
      let: { name: "'Battery'", low: "oneOf(value, 3, 4)" }

    # Fixed disks, without kernel file systems and images. A profile knows better which are read-only.
    - thing: volume
      rows: [hrStorageUsed]
      where: >-
        hrStorageType == '1.3.6.1.2.1.25.2.1.4' && !any(snmp_device_info)
        && !matches(name, '^(devfs|procfs)|/(packages/mnt|snap)/|^(.*mounted on: (/\.mount)?)?/(dev|proc|sys|rom|aha)(/|$)')
      let:
        name: hrStorageDescr ?? 'Volume ' + hrStorageIndex
        id: "'hrStorageUsed.' + hrStorageIndex"
        used: unsigned(value) / unsigned(hrStorageSize)
        size: unsigned(hrStorageSize) * hrStorageAllocationUnits

    # established(6), and stop(1).
    - thing: bgp_peer
      rows: [bgpPeerState]
      fallback: true
      labels: { peer: id }
      let:
        name: bgpPeerRemoteAddr
        id: name
        working: value == 6
        evidence: bgpPeerFsmEstablishedTransitions > 0
        off: bgpPeerAdminStatus == 1
        reason: >-
          pick(match(bgpPeerLastError, '^0x0(.)'), 1, 'message header error', 2, 'open message error', 3, 'update message error',
          4, 'hold timer expired', 5, 'state machine error', 6, 'cease')

    # Each MIB has its own names for a board and a port. `port` joins them, as in 2.4. The page lists the ports
    # with their `status` and `octets`.
    - &hub-port
      thing: hub_port
      rows: [rptrPortAutoPartitionState]
      labels: { port: id }
      let:
        id: rptrPortGroupIndex + '.' + rptrPortIndex
        name: &port "'Port ' + id"
        partitioned: value == 2
        # A disabled(2) port keeps its last state.
        off: rptrPortAdminStatus == 2
        status: "off ? 'disabled' : partitioned ? 'partitioned' : pick(rptrPortOperStatus, 2, 'down', 3, 'absent') ?? 'up'"
    # autoPartition(3) and latSecPartition(5).
    - <<: *hub-port
      rows: [s3EnetPortPartStatus]
      let:
        id: s3EnetPortBoardIndex + '.' + s3EnetPortIndex
        name: *port
        partitioned: oneOf(value, 3, 5)
        status: "partitioned ? 'partitioned' : value != 1 ? 'disabled' : pick(s3EnetPortLinkStatus, 1, 'down') ?? 'up'"
    - <<: *hub-port
      rows: [s5EnPortPartStatus]
      let:
        id: s5EnPortBrdIndx + '.' + s5EnPortIndx
        name: *port
        partitioned: value == 4
        status: "partitioned ? 'partitioned' : oneOf(value, 3, 5) ? 'disabled' : pick(s5EnPortLinkStatus, 2, 'down') ?? 'up'"
    # A Token Ring's ports are only listed. Its faults are the ring's.
    - <<: *hub-port
      rows: [s3TrPortRelayStatus]
      let:
        id: s3TrPortBoardIndex + '.' + s3TrPortIndex
        name: *port
        partitioned: false
        status: "s3TrPortWrap == 2 ? 'wrapped' : pick(value, 2, 'up', 3, 'down')"
    - <<: *hub-port
      rows: [s5TrPortInsrtStatus]
      let:
        id: s5TrPortBrdIndx + '.' + s5TrPortIndx
        name: *port
        partitioned: false
        status: "oneOf(s5TrPortWrapStatus, 2, 4, 5, 6, 7, 8) ? 'wrapped' : pick(value, 3, 'up', 2, 'down')"
    - &hub-counters
      thing: hub_port_counters
      rows: [rptrMonitorPortFCSErrors]
      labels: { port: id }
      let:
        id: rptrMonitorPortGroupIndex + '.' + rptrMonitorPortIndex
        name: *port
        damaged: value + (rptrMonitorPortAlignmentErrors ?? 0)
        octets: rptrMonitorPortReadableOctets
    - <<: *hub-counters
      rows: [s3EnetPortFcsErrors]
      let:
        id: s3EnetPortBoardIndex + '.' + s3EnetPortIndex
        name: *port
        damaged: value + (s3EnetPortAlignErrors ?? 0)
        octets: s3EnetPortOctetsRxOk
    # An index of 2bbnnn is port nnn of board bb. The other rows are sums of ports, or see the same frames again.
    - <<: *hub-counters
      rows: [s5EnBStatFcsErrors]
      where: floor(s5EnBStatSrcIndx / 100000) == 2
      let:
        id: floor(s5EnBStatSrcIndx / 1000) % 100 + '.' + s5EnBStatSrcIndx % 1000
        name: *port
        damaged: value + (s5EnBStatAlignErrors ?? 0)
        octets: s5EnBStatGoodOctets

    - thing: token_ring
      rows: [s3TrRingStatus]
      let: { name: "'The Token Ring'", beaconing: value == 1 }
    # States 4 to 7 are kinds of beacon.
    - thing: token_ring
      rows: [s5TrRingInfoRingState]
      let: { name: "'Token Ring ' + s5TrRingInfoSrcIndx", beaconing: value >= 4 && value <= 7 }
    # A station reports a wrap in normal operation, unless it has dual-attachment(2).
    - thing: fddi_station
      rows: [fddiSMTCFState]
      let:
        name: ifDescr ?? 'station ' + fddiStatsIndex
        id: fddiStatsIndex
        wrapped: value >= 5 && value <= 11 && fddiATTACHMENTClass == 2
