# biome-ignore-all format: a value a line would make the table twice as long
# Made-up devices, with the codes and units of their MIBs. Each `has` some objects of its `profiles`, and `gives` exactly
# these readings and no fault. Once it has the `later` values, it `raises` these faults. `product` is its sysObjectID, and
# `moved` says where it has its own copy of a MIB.
a NetApp cluster:
  profiles: [netapp]
  product: "789.2.5"
  has: { productModel: FAS2750, productVersion: "NetApp Release 9.8P5: Thu Jun 10",
    productSerialNum: 1-80-000011, miscGlobalStatus: 3, cpuBusyTimePerCent: 30, cDOTCpuNodeName.97: a,
    cDOTCpuBusyTimePerCent.97: 12, envFailedFanCount: 0, nodeName.97: a, nodeHealth.97: 1,
    nodeEnvFailedFanCount.97: 0, nodeEnvFailedPowerSupplyCount.97: 0, nodeEnvOverTemperature.97: 1,
    nodeNvramBatteryStatus.97: 9, dfFileSys.1: /vol/home, dfVserver.1: svm, df64TotalKBytes.1: 8589934592,
    df64UsedKBytes.1: 2147483648, dfFileSys.2: /vol/home/.snapshot, df64TotalKBytes.2: 100,
    df64UsedKBytes.2: 250, aggrName.1: data, aggrState.1: online, aggrStatus.1: "raid_dp, normal",
    enclProductLogicalID.1: 5-00a, enclChannelShelfAddr.1: 0a.01, enclPowerSuppliesPresent.1: "1, 2",
    enclPowerSuppliesFailed.1: "", enclProductLogicalID.2: 5-00a, enclChannelShelfAddr.2: 0b.01,
    enclPowerSuppliesPresent.2: "1, 2", enclPowerSuppliesFailed.2: "",
    enclTempSensorsCurrentTemp.1: "21C (69F) ambient, 29C (84F)",
    enclTempSensorsOverTempFailThr.1: "42C (107F), 55C (131F)" }
  gives: { device: NetApp|FAS2750|9.8P5|1-80-000011, cpu a: 0.12, enclosure System is: ok,
    enclosure Node a is: ok, fan a fans is: ok, power_supply a power supplies is: ok, temperature a is: ok,
    battery a NVRAM battery is: ok, logical_disk Aggregate data is: ok, "filesystem svm:/vol/home": 0.25,
    "filesystem svm:/vol/home size": 8796093022208, power_supply Shelf 0a.01 power supplies is: ok,
    temperature Shelf 0a.01 sensor 1: 21, temperature Shelf 0a.01 sensor 1 high.critical: 42,
    temperature Shelf 0a.01 sensor 2: 29, temperature Shelf 0a.01 sensor 2 high.critical: 55 }
  later: { enclPowerSuppliesFailed.1: "2", enclPowerSuppliesFailed.2: "2", nodeEnvFailedFanCount.97: 1,
    miscGlobalStatus: 5 }
  raises: [critical fan_failed a fans, critical power_supply_failed Shelf 0a.01 power supplies]
a NetApp filer in 7-Mode:
  profiles: [netapp]
  product: "789.2.3"
  has: { productVersion: "NetApp Release 8.1.2P3 7-Mode: Wed Feb 20", cpuBusyTimePerCent: 30,
    envFailedFanCount: 0, nvramBatteryStatus: 1, diskFailedCount: 0, dfFileSys.1: /vol/vol0/,
    dfHighTotalKBytes.1: 1, dfLowTotalKBytes.1: 0, dfHighUsedKBytes.1: 0, dfLowUsedKBytes.1: -2147483648,
    raidPDiskName.1.1.1.1: data disk 0a.16, raidPStatus.1.1.1.1: 1 }
  gives: { device: NetApp||8.1.2P3|, cpu CPU: 0.3, fan Fans is: ok, battery NVRAM battery is: ok,
    physical_disk 0a.16 is: ok, physical_disk Disks is: ok, filesystem /vol/vol0/: 0.5,
    filesystem /vol/vol0/ size: 4398046511104 }
  later: { raidPStatus.1.1.1.1: 6, diskFailedCount: 1 }
  raises: [critical disk_failed 0a.16]
a NetApp pair:
  profiles: [redundancy/pairs/netapp-pair]
  product: "789.2.5"
  module: redundancy
  has:
    { haNodeName.97: a, haSettings.97: 2, haState.97: 2, haNodeName.98: b, haSettings.98: 2, haState.98: 2 }
  gives: { member a: 1, member b: 1 }
  later: { haState.97: 4, haSettings.98: 5, haState.98: 1 }
  raises: [critical ha_member_down Member b]
a Ruijie switch with RGOS 12:
  profiles: [ruijie]
  product: "4881.1.1.10.1.863"
  has: { ruijieSystemSysModel: S6150, ruijieSystemSwVersion: RGOS 12.6, ruijieSystemSerialno: G1,
    ruijieCPUUtilization5Min: 7, ruijieMemoryPoolCurrentUtilization.1: 25, ruijieMemoryPoolTotalSize.1: 1024,
    ruijieSystemFanStatus.1.2.1: 4, ruijieSystemFanStatusSpeed.1.2.1: 6600,
    ruijieSystemMultipleTemperatureName.1.0.1: inlet, ruijieSystemMultipleTemperatureCurrent.1.0.1: 31,
    ruijieSystemMultipleTemperatureCritical.1.0.1: 75, ruijieSystemElectricalInformationStatus.1.1: 4,
    ruijieSystemElectricalInformationOutVoltage.1.1: 12200,
    ruijieSystemElectricalInformationOutPower.1.1: 63400, ruijieSystemElectricalInformationStatus.1.2: 1,
    ruijieFiberPortDescr.1: Te0/1, ruijieFiberVoltage.1: 3300, ruijieFiberRXpower.1: -255 }
  gives: { device: Ruijie|S6150|RGOS 12.6|G1, cpu CPU: 0.07, memory Memory: 0.25,
    memory Memory size: 1073741824, fan Unit 1 fan 2/1 is: ok, fan Unit 1 fan 2/1: 6600,
    temperature inlet: 31, temperature inlet high.critical: 75, power_supply Unit 1 PSU 1 is: ok,
    voltage Unit 1 PSU 1: 12.2, power Unit 1 PSU 1: 63.4, voltage Te0/1: 3.3, receive Te0/1: -2.55 }
  later: { ruijieSystemFanStatus.1.2.1: 5 }
  raises: [critical fan_failed Unit 1 fan 2/1]
a Ruijie chassis with RGOS 11:
  profiles: [ruijie]
  product: "4881.1.1.10.1.165"
  has: { ruijieSystemElectricalInformationOutVoltage.1.1: 12,
    ruijieSystemElectricalInformationOutPower.1.1: 85, ruijieSlotInfoDesc.1.1: slot 1,
    ruijieSlotSoftwareStatus.1.1: 1, ruijieSlotSoftwareStatus.1.2: 0, ruijieFiberPortDescr.1: Te1/1,
    ruijieFiberVoltage.1: 3300, ruijieFiberRXpowerSign.1: -1, ruijieFiberRXpowerIntegerpart.1: 0,
    ruijieFiberRXpowerDecimalpart.1: 9 }
  gives: { device: Ruijie|||, voltage Unit 1 PSU 1: 12, power Unit 1 PSU 1: 85,
    enclosure Unit 1 slot 1 is: ok, voltage Te1/1: 3.3, receive Te1/1: -0.09 }
  later: { ruijieSlotSoftwareStatus.1.1: 5 }
  raises: [critical component_failed Unit 1 slot 1]
an H3C switch with the older objects:
  profiles: [h3c-older]
  product: "2011.10.1.89"
  has: { sysDescr: "H3C Comware Platform Software, Software Version 5.20 Release 2202 H3C S5500-28C-EI",
    entPhysicalName.4: Board, entPhysicalClass.4: 9, h3cEntityExtCpuUsage.4: 9, h3cEntityExtMemUsage.4: 40,
    h3cEntityExtTemperature.4: 38, h3cEntityExtTemperatureThreshold.4: 65535, h3cEntityExtErrorStatus.4: 2,
    h3cEntityExtCpuUsage.5: 0, h3cEntityExtMemUsage.5: 0, h3cEntityExtTemperature.5: 65535,
    hwDevMPowerStatus.1: 1, hwDevMPowerStatus.2: 3 }
  gives: { device: H3C|S5500-28C-EI|5.20 Release 2202|, cpu Board: 0.09, memory Board: 0.4,
    temperature Board: 38, enclosure Board is: ok, power_supply Power supply 1 is: ok }
  later: { hwDevMPowerStatus.1: 2 }
  raises: [critical power_supply_failed Power supply 1]
a Quidway chassis:
  profiles: [h3c-older]
  product: "2011.2.23.19"
  has: { sysDescr: "Huawei Versatile Routing Platform Software, Version 3.10, Quidway S8505",
    hwLswSysCpuRatio: 5, hwLswSlotCpuRatio.0.1: 11, hwLswSlotMemoryRatio.0.1: 33,
    hwLswSlotTemperature.0.1: 41, hwLswSlotAdminStatus.0.1: 2, hwLswSlotAdminStatus.0.2: 1,
    hwDevMFanStatus.1: 1 }
  gives: { device: Huawei|S8505|3.10|, cpu Slot 0/1: 0.11, memory Slot 0/1: 0.33, temperature Slot 0/1: 41,
    enclosure Slot 0/1 is: ok, fan Fan 1 is: ok }
  later: { hwLswSlotAdminStatus.0.1: 3 }
  raises: [critical component_failed Slot 0/1]
a Huawei frame:
  profiles: [huawei-frames]
  product: "2011.2.80"
  has: { hwFrameOperStatus.0: 1, hwSlotOperStatus.0.1: 2, hwSlotTemperature.0.1: 44, hwSlotOperStatus.0.2: 16,
    hwSlotTemperature.0.2: 2147483647 }
  gives:
    { device: Huawei|||, enclosure Frame 0 is: ok, enclosure Board 0/1 is: ok, temperature Board 0/1: 44 }
  later: { hwSlotOperStatus.0.1: 7 }
  raises: [critical part_missing Board 0/1]
a Huawei server:
  profiles: [huawei-ibmc]
  product: "2011.2.235"
  has: { systemMemUsage: 61, temperatureObject.1: Inlet, temperatureReading.1: 190,
    temperatureUpperMinor.1: 460, temperatureUpperCritical.1: 65535, componentStatus.2.66.80: 1,
    raidControllerHealthStatus.1: 1, raidControllerBBUPresence.1: 2, raidControllerBBUHealthStatus.1: 0,
    logicalDriveState.1.1: 4 }
  gives: { device: Huawei|||, memory Memory: 0.61, temperature Inlet: 19, temperature Inlet high.degraded: 46,
    enclosure BP is: ok, enclosure RAID controller 1 is: ok, battery RAID battery 1 is: ok,
    logical_disk Volume 1.1 is: ok }
  later: { logicalDriveState.1.1: 1 }
  raises: [critical disk_failed Volume 1.1]
an IBM BladeCenter:
  profiles: [ibm-bladecenter]
  product: "2.6.158.5"
  has: { bladeCenterVpdMachineType: "8852", bladeCenterVpdMachineModel: 4XG, bladeCenterSerialNumber: KD1,
    mmMainApplVpdBuildId.1: BPET66, systemHealthStat: 255, mmTemp: " 39.50 Centigrade",
    frontPanel2Temp: Not Readable!, minus5Volt: "- 5.02 Volts", blower1State: 1, blower3State: 0,
    blower1speedRPM: "1696", blower3speedRPM: Offline, ledBladeExists.1: 1, ledBladeHealthState.1: 1,
    ledBladeExists.2: 0, ledBladeHealthState.2: 0, bladeSensor1Temp.1: CPU1 TEMP = +37.00 Centigrade,
    powerModuleExists.1: 1, powerModuleState.1: 1, fuelGaugePowerInUsed.1: 620W }
  gives: { device: IBM|8852-4XG|BPET66|KD1, enclosure System is: ok, temperature Management module: 39.5,
    voltage -5 V: -5.02, fan Blower 1 is: ok, fan Blower 1: 1696, enclosure Blade 1 is: ok,
    temperature Blade 1 CPU1 TEMP: 37, power_supply Power module 1 is: ok, power Power domain 1: 620 }
  later: { ledBladeHealthState.1: 3, systemHealthStat: 0 }
  raises: [critical component_failed Blade 1]
a QNAP with QTS 5:
  profiles: [qnap-qts]
  product: "55062.1"
  has: { systemModel: TS-464, firmwareVersion: 5.1.0, serialNumber: Q1, systemCPU_Usage: 8,
    systemTotalMem: 8000, systemAvailableMem: 6000, cpuTemperature: 52, sysFanDescr.1: System FAN 1,
    sysFanSpeed.1: 900, sysPowerStatus: 0 }
  gives: { device: QNAP|TS-464|5.1.0|Q1, cpu CPU: 0.08, memory Memory: 0.25, temperature CPU: 52,
    fan System FAN 1: 900, power_supply Power supply is: ok }
  later: { sysPowerStatus: -1 }
  raises: [critical power_supply_failed Power supply]
a QNAP with both trees, and each part of it once:
  profiles: [qnap, qnap-qts]
  product: "24681"
  has: { modelName: TS-464, cpu_Temperature: 52 C/125 F, cpuTemperature: 52, sysPowerStatus: 0,
    systemCPU_Usage: 8, hrProcessorLoad.1: 9, poolID.1: 1, poolStatus.1: 0, poolCapacity.1: 1000,
    poolFreeSize.1: 0 }
  gives: { device: QNAP|TS-464||, cpu CPU: 0.09, temperature CPU: 52, logical_disk Pool 1 is: ok,
    filesystem Pool 1: 1, filesystem Pool 1 size: 1000 }
  later: { poolStatus.1: -3 }
  raises: [critical disk_failed Pool 1]
a ZTE ZXR10:
  profiles: [zte-zxr10]
  product: "3902.3.100.20"
  has: { zxr10SystemCpuUtility5m.1: 14, zxr10SystemMemSize.1: 1000000, zxr10SystemMemUsed.1: 300000,
    zxr10SystemMemSize.2: 1000000, zxr10SystemMemUsed.2: 45, zxr10SlotAvailStatus.0.0.1: 1,
    zxr10SlotOperStatus.0.0.1: 1, zxr10SlotTemperature.0.0.1: 40, zxr10SlotAvailStatus.0.0.2: 0,
    zxr10SlotOperStatus.0.0.2: 0 }
  gives: { device: ZTE|||, cpu Unit 1: 0.14, memory Unit 1: 0.3, memory Unit 1 size: 1000000,
    memory Unit 2: 0.45, memory Unit 2 size: 1000000, temperature Slot 1: 40, enclosure Slot 1 is: ok }
  later: { zxr10SlotOperStatus.0.0.1: 0 }
  raises: [critical component_failed Slot 1]
a ZTE OLT with the older objects:
  profiles: [zte-older]
  product: "3902.1015.1.1.3"
  has: { zxAnCardOperStatus.0.0.2: 1, zxAnCardCpuLoad.0.0.2: 6, zxAnCardMemUsage.0.0.2: 31,
    zxAnEnvTemperature: 35, zxAnEnvTemperatureAlarmThreshold: 65, zxAnEnvFanOperStatus.1: 1,
    zxAnPowerSupplyInVoltage.0.0.1: 53500 }
  gives: { device: ZTE|||, enclosure Slot 0.0.2 is: ok, cpu Slot 0.0.2: 0.06, memory Slot 0.0.2: 0.31,
    temperature Shelf: 35, temperature Shelf high.degraded: 65, fan Fan 1 is: ok,
    voltage Power supply 0.0.1: 53.5 }
  later: { zxAnEnvFanOperStatus.1: 2 }
  raises: [critical fan_failed Fan 1]
the transceivers of a ZTE OLT:
  profiles: [zte]
  product: "3902.1082.1001.320"
  has: { ifName.7: xgei_1/3/1, zxAnOpticalSupplyVoltage.7: 3280, zxAnOpticalIfRxPwrCurrValue.7: -4120,
    zxAnOpticalTemperature.7: 36500, zxAnOpticalSupplyVoltage.8: 2147483647 }
  gives: { device: ZTE|||, voltage xgei_1/3/1: 3.28, receive xgei_1/3/1: -4.12, temperature xgei_1/3/1: 36.5 }
an Emerson NetSure:
  profiles: [vertiv-netsure]
  product: "6302.2.1"
  has: { systemUsedCapacity: 40, psBatteryCapacity: 100, psTemperature1: 24500, psTemperature2: 2147483647,
    psRectifierIdent.3: Rectifier A, psRectifierFail.3: 2 }
  gives: { device: Vertiv|||, power System: 0.4, battery Battery: 1, temperature Temperature 1: 24.5,
    power_supply Rectifier A is: ok }
  later: { psRectifierFail.3: 1 }
  raises: [critical power_supply_failed Rectifier A]
an IBM RackSwitch:
  profiles: [ibm-rackswitch, ibm-rackswitch-sensors]
  product: "20301.1.7.15"
  moved: { "26543.2.7.7": "20301.2.7.15", "26543.100": "20301.100" }
  has: { sysDescr: IBM RackSwitch G8264CS, agSoftwareVersion: 7.8.1, hwSerialNum: Y1,
    mpCpuStatsUtil1Minute: 4.50%, totalMemoryStats: 1000, memoryFreeStats: 600, hwGlobalHealthStatus: 1,
    hwPowerSupply1State: 1, hwPowerSupply2State: 2, hwTemperatureSensor1: "32.5", hwFan1RPMValue: "8100" }
  gives: { device: IBM|G8264CS|7.8.1|Y1, cpu CPU: 0.045, memory Memory: 0.4, memory Memory size: 1000,
    enclosure System is: ok, power_supply Power supply 1 is: ok, temperature Sensor 1: 32.5, fan Fan 1: 8100 }
  later: { hwPowerSupply1State: 0, hwGlobalHealthStatus: 3 }
  raises: [critical power_supply_failed Power supply 1]
a Lenovo switch:
  profiles: [lenovo-cnos]
  product: "19046.1.7.34"
  has: { sysDescr: Lenovo ThinkSystem NE1072T RackSwitch, lenovoEnvMibFanName.1: Fan 1,
    lenovoEnvMibFanState.1: 0, lenovoEnvMibFanSpeedRPM.1: 4100, lenovoEnvMibTempSensorName.2: CPU,
    lenovoEnvMibTempSensorTemperature.2: 41, lenovoEnvMIBTempSensorWarning: 85 }
  gives: { device: Lenovo|NE1072T||, fan Fan 1 is: ok, fan Fan 1: 4100, temperature CPU: 41,
    temperature CPU high.degraded: 85 }
  later: { lenovoEnvMibFanState.1: 2 }
  raises: [critical fan_failed Fan 1]
an HP GbE2c:
  profiles: [hpe-gbe2]
  product: "11.2.3.7.11.33.4.1.1"
  moved: { "11.33.1.2": "11.33.4.2" }
  has: { sysDescr: GbE2c L2/L3 Ethernet Blade Switch, agSoftwareVersion: 5.1.3, mpCpuStatsUtil64Seconds: 3 }
  gives: { device: HPE|GbE2c|5.1.3|, cpu CPU: 0.03 }
a WatchGuard Firebox:
  profiles: [watchguard]
  product: "3097.1.5.49"
  has: { sysDescr: M400, wgSoftwareVersion: "<sysa:12.5.B599856><sysb:12.1>", wgSystemCpuUtil5: 234,
    wgSystemCurrActiveConns: 900 }
  gives: { device: WatchGuard|M400|12.5.B599856|, cpu CPU: 0.0234, sessions Connections: 900 }
a Cisco mail appliance:
  profiles: [cisco-asyncos]
  product: "15497.1.2"
  has: { sysDescr: "Cisco Model C390, AsyncOS Version: 14.0.0-698, Build Date: 2021, Serial #: 00-FCH1",
    perCentCPUUtilization: 5, perCentMemoryUtilization: 3, perCentQueueUtilization: 1,
    temperatureName.1: Ambient, degreesCelsius.1: 22, raidID.1: Drive 0, raidStatus.1: 1,
    resourceConservationReason: 1 }
  gives: { device: Cisco|C390|14.0.0-698|00-FCH1, cpu CPU: 0.05, memory Memory: 0.03,
    filesystem Mail queue: 0.01, temperature Ambient: 22, physical_disk Drive 0 is: ok,
    alarm Resource conservation is: ok }
  later: { raidStatus.1: 2, resourceConservationReason: 4 }
  raises: [critical device_alarm Resource conservation, critical disk_failed Drive 0]
a ClearPass server:
  profiles: [aruba-clearpass]
  product: "14823.1.6.1"
  has: { sysDescr: "ClearPass Policy Manager 6.7.6, Model: C3000, FIPS", cppmSystemMemoryTotal.0: 1000,
    cppmSystemMemoryFree.0: 400, cppmSystemDiskSpaceTotal.0: 5000, cppmSystemDiskSpaceFree.0: 4000 }
  gives: { device: Aruba|C3000|6.7.6|, memory Memory: 0.6, memory Memory size: 1000, filesystem Disk: 0.2,
    filesystem Disk size: 5000 }
a RUGGEDCOM switch:
  profiles: [siemens-ruggedcom]
  product: "15004.2.1"
  has: { sysDescr: RS900-24-D, rcDeviceInfoMainSwVersion: v4.3.2 (Nov 2016), rcDeviceStsCpuUsage: 125,
    rcDeviceStsTemperature: 47, rcDeviceStsPowerSupply1: 2, rcDeviceStsPowerSupply2: 4,
    rcDeviceStsFanBank1: 4 }
  gives: { device: Siemens|RS900|4.3.2|, cpu CPU: 0.125, temperature System: 47,
    power_supply Power supply 1 is: ok, fan Fan bank 1 is: ok }
  later: { rcDeviceStsPowerSupply1: 3 }
  raises: [critical power_supply_failed Power supply 1]
an Array APV:
  profiles: [array-networks]
  product: "7564"
  has: { sysDescr: "Hardware: Array APV 2600 - Software: ArrayOS Rel.APV.8.5.0.92 build", cpuUtilization: 2,
    powerstate: 0 }
  gives: { device: Array Networks|APV 2600|8.5.0.92|, cpu CPU: 0.02, power_supply Power supplies is: ok }
  later: { powerstate: 1 }
  raises: [critical power_supply_failed Power supplies]
an Acme Packet SBC:
  profiles: [oracle-sbc]
  product: "9148.1.3.1"
  has: { apSysCPUUtil: 4, apSysMemoryUtil: 21, apSysHealthScore: 100, apEnvMonVoltageStatusDescr.1: 3.3V,
    apEnvMonVoltageStatusValue.1: 3290, apEnvMonFanStatusDescr.1: Fan 1, apEnvMonFanState.1: 2,
    apEnvMonTemperatureStatusValue.1: 1000, apEnvMonTemperatureState.1: 8 }
  gives: { device: Oracle|||, cpu CPU: 0.04, memory Memory: 0.21, enclosure System is: ok, voltage 3.3V: 3.29,
    fan Fan 1 is: ok }
  later: { apEnvMonFanState.1: 5, apSysHealthScore: 50 }
  raises: [critical fan_failed Fan 1]
a NetScaler SDX:
  profiles: [netscaler-sdx]
  product: "5951.6"
  has: { systemPlatform: "8900", xenCpuUsage.1: "7.5", hardwareResourceStatus.4.67.80.85.115.1: OK }
  gives: { device: Citrix|8900||, cpu Hypervisor: 0.075, enclosure CPUs is: ok }
  later: { hardwareResourceStatus.4.67.80.85.115.1: ERROR }
  raises: [critical component_failed CPUs]
a NetScaler Console:
  profiles: [netscaler-console]
  product: "5951.7"
  has: { systemProduct: ADM, systemCpuUsage: "12.5", systemMemoryUsage: "40", systemDiskUsage: "30" }
  gives: { device: Citrix|ADM||, cpu CPU: 0.125, memory Memory: 0.4, filesystem Disk: 0.3 }
a Kemp LoadMaster:
  profiles: [kemp]
  product: "12196.250.10"
  has: { patchVersion: 7.2.54.0 }
  gives: { device: Kemp||7.2.54.0| }
a Hitachi VSP:
  profiles: [hitachi-vsp]
  product: "116.3.11.4.1.1"
  has: { raidlistDKCProductName.410001: VSP G400, raidlistSerialNumber.410001: 410001, dkcHWBattery.410001: 1,
    dkuHWDrive.410001: 1 }
  gives: { device: Hitachi|VSP G400||410001, battery Batteries is: ok, physical_disk Drives is: ok }
  later: { dkuHWDrive.410001: 3 }
  raises: [critical disk_failed Drives]
a Fujitsu ETERNUS:
  profiles: [fujitsu-eternus]
  product: "211.1.21.1.150"
  has: { fjdarySspMachineId: "00ETERNUSDXLS3ET103A######JT4601234567##", fjdaryUnitStatus: 3,
    fjdaryCmStatus.1: 1, fjdaryCmStatus.2: 4, fjdaryDiskItemId.0: -2147483387, fjdaryDiskStatus.0: 1 }
  gives: { device: Fujitsu|ET103A||4601234567, enclosure System is: ok, enclosure Controller 1 is: ok,
    physical_disk Enclosure 1 disk 5 is: ok }
  later: { fjdaryDiskStatus.0: 2, fjdaryUnitStatus: 5 }
  raises: [critical disk_failed Enclosure 1 disk 5]
a DDN SFA:
  profiles: [ddn]
  product: "6894"
  has: { powerEncId.1: "0", powerEncPos.1: 2, powerStatus.1: 1, physDiskEnc.1: "1", physDiskSlot.1: 9,
    physDiskState.1: 1 }
  gives: { device: DDN|||, power_supply Enclosure 0 PSU 2 is: ok, physical_disk Enclosure 1 disk 9 is: ok }
  later: { physDiskState.1: 2 }
  raises: [critical disk_failed Enclosure 1 disk 9]
a LenovoEMC NAS:
  profiles: [lenovo-emc]
  product: "11369"
  has: { tempName.1: CPU, tempValue.1: 41000, voltName.1: 12V, voltValue.1: 12100, raidStatus: NORMAL,
    diskID.1: sda, diskStatus.1: NORMAL }
  gives: { device: Lenovo|||, temperature CPU: 41, voltage 12V: 12.1, logical_disk RAID is: ok,
    physical_disk sda is: ok }
  later: { diskStatus.1: FAULTED, raidStatus: DEGRADED }
  raises: [critical disk_failed sda]
a server with ServeRAID:
  profiles: [ibm-serveraid]
  product: "2.6.167"
  has: { ibmServeRaidGeneralStatus.1.49: 1, ibmServeRaidPhysDeviceStatus.1.49: 2,
    ibmServeRaidPhysDevicePfaStatus.1.49: 1, ibmServeRaidPhysDeviceStatus.1.50: 7 }
  gives: { device: IBM|||, enclosure RAID controller 1 is: ok, physical_disk Disk 1 is: ok }
  later: { ibmServeRaidPhysDevicePfaStatus.1.49: 2 }
  raises: [warning component_degraded Disk 1]
an older NetBotz:
  profiles: [apc-netbotz-older]
  product: "5528.100.20.10.2014"
  has: { tempSensorLabel.1: Rack, tempSensorValue.1: 235, tempSensorValueStr.1: "23.5", tempSensorValue.2: 0,
    tempSensorValueStr.2: "", otherStateSensorLabel.1: Leak, otherStateSensorErrorStatus.1: 0 }
  gives: { device: APC|||, temperature Rack: 23.5, alarm Leak is: ok }
  later: { otherStateSensorErrorStatus.1: 4 }
  raises: [critical device_alarm Leak]
a Geist Watchdog:
  profiles: [vertiv-watchdog]
  product: "21239.5.1"
  has: { productTitle: Watchdog 100, temperatureUnits: 0, internalName.1: Room, internalAvail.1: 1,
    internalTemp.1: 770, internalHumidity.1: 40, tempSensorAvail.1: 0, tempSensorTemp.1: 0 }
  gives: { device: Vertiv|Watchdog 100||, temperature Room: 25, humidity Room: 0.4 }
an older Geist PDU:
  profiles: [vertiv-geist-older]
  product: "21239.2"
  has: { productTitle: RCX, temperaturePrecision: 1, tempSensorName.1: Rack, tempSensorTempC.1: 235,
    ctrl3ChIECName.1: In, ctrl3ChIECAvail.1: 1, ctrl3ChIECVoltsA.1: 230, ctrl3ChIECDeciAmpsA.1: 52,
    ctrl3ChIECVoltsB.1: 0, ctrl3ChIECDeciAmpsB.1: 0 }
  gives: { device: Vertiv|RCX||, temperature Rack: 23.5, voltage In L1: 230, current In L1: 5.2 }
an Avocent PDU:
  profiles: [avocent-pdu]
  product: "10418.17.1.3"
  has: { pmProductModel: PM3000, pmPowerMgmtPDUTablePduId.1.1: A, pmPowerMgmtPDUTableCurrentValue.1.1: 52,
    pmPowerMgmtPDUTableCurrentHighCritical.1.1: 160, pmPowerMgmtPDUTablePowerValue.1.1: 11000,
    pmPowerMgmtBanksTableAlarm.1.1.2: 1, pmPowerMgmtSensorsTableName.1.1.1: Air,
    pmPowerMgmtSensorsTableType.1.1.1: 2, pmPowerMgmtSensorsTableUnit.1.1.1: 2,
    pmPowerMgmtSensorsTableValue.1.1.1: "77.0" }
  gives: { device: Vertiv|PM3000||, current A: 5.2, current A high.critical: 16, power A: 1100,
    power_supply A bank 2 is: ok, temperature Air: 25 }
  later: { pmPowerMgmtBanksTableAlarm.1.1.2: 2 }
  raises: [critical power_supply_failed A bank 2]
an Eaton transfer switch:
  profiles: [eaton-ats]
  product: "534.10.2"
  has: { ats2IdentModel: ATS 16, ats2OperationMode: 4, ats2InputVoltage.1: 2301, ats2InputVoltage.2: 2290,
    ats2InputStatusGood.1: 2, ats2OutputCurrent: 31 }
  gives: { device: Eaton|ATS 16||, enclosure System is: ok, voltage Input 1: 230.1, voltage Input 2: 229,
    power_supply Input 1 is: ok, current Output: 3.1 }
  later: { ats2InputStatusGood.1: 1, ats2OperationMode: 5 }
  raises: [critical power_supply_failed Input 1]
an Eaton UPS as no transfer switch:
  profiles: [eaton-ats]
  product: "534.1"
  has: { ats2OperationMode: 1, ats2InputVoltage.1: 2379 }
  gives: { device: Eaton||| }
a Lantronix SLC:
  profiles: [lantronix-slc]
  product: "244.1.1"
  has: { slcSystemModel: SLC8048, slcSystemInternalTemp: 48, slcSystemInternalTempHigh: 65,
    slcDevPowerSupplyA: 1, slcDevPowerSupplyB: 3 }
  gives: { device: Lantronix|SLC8048||, temperature System: 48, temperature System high.degraded: 65,
    power_supply Power supply A is: ok }
  later: { slcSystemInternalTemp: 70 }
  raises: [warning temperature_warning System]
an Opengear Operations Manager:
  profiles: [opengear-om]
  product: "25049.1.101"
  has: { ogOmSystemModel: OM2248, ogOmSystemFirmwareVersion: 23.10.1, ogOmTempSensorName.1: CPU,
    ogOmTempSensorValue.1: 45500, ogOmPowerSupplyName.1: PSU0, ogOmPowerSupplyInputVoltage.1: 12050 }
  gives: { device: Opengear|OM2248|23.10.1|, temperature CPU: 45.5, voltage PSU0: 12.05 }
a Perle chassis:
  profiles: [perle]
  product: "1966.21"
  has:
    { chassisModelName.1: MCR1900, mcrPsmuPsuStatus.1.1: 1, mcrPsmuFanStatus.1.1: 1, mcrPsmuPsuStatus.1.2: 0 }
  gives: { device: Perle|MCR1900||, power_supply Power supply 1 is: ok, fan Fan 1 is: ok }
  later: { mcrPsmuFanStatus.1.1: 2 }
  raises: [critical fan_failed Fan 1]
an Eltex OLT:
  profiles: [eltex-ltp]
  product: "35265.1.22"
  has: { ltp8xFirmwareRevision: Eltex LTP-8X software version 3.26.1 build 1,
    ltp8xSensor1TemperatureExt: 65535, ltp8xSensor1Temperature: 38, ltp8xPowerSupplyModuleIntact.1: 1,
    ltp8xPowerSupplyModulePresent.2: 2, ltp8xPowerSupplyModuleIntact.2: 2 }
  gives: { device: Eltex|LTP-8X|3.26.1|, temperature Sensor 1: 38, power_supply Power supply 1 is: ok }
  later: { ltp8xPowerSupplyModuleIntact.1: 2 }
  raises: [critical power_supply_failed Power supply 1]
a Cisco ONS shelf:
  profiles: [cisco-ons]
  product: "3607.1.20.10"
  has: { cerentEnvMonTemperatureStatsDescr.1: Shelf, cerentEnvMonTemperatureStatsCurrentValue.1: 28,
    cerentEnvMonVoltageStatsDescr.1: Battery A, cerentEnvMonVoltageStatsCurrentValue.1: -53200 }
  gives: { device: Cisco|||, temperature Shelf: 28, voltage Battery A: -53.2 }
an Arris E6000:
  profiles: [arris-e6000]
  product: "4998.2.4"
  has: { cerCardPrState.1: 1, cerCardSecState.1: 5, cerCardPrState.2: 2, cerCardSecState.2: 1,
    cerFan1Speed.15: 3100 }
  gives: { device: Arris|||, enclosure Slot 1 is: ok, fan Slot 15 fan 1: 3100 }
  later: { cerCardPrState.1: 2, cerCardSecState.1: 2 }
  raises: [critical component_failed Slot 1]
a Ubiquoss switch:
  profiles: [ubiquoss-switch]
  product: "7800.1.1"
  has: { ubiCpuFiveMin: 6, ubiMemoryTotal: 1000, ubiMemoryFree: 750, ubiEnvMonFanDescr.1: Fan 1,
    ubiEnvMonFanState.1: 1 }
  gives:
    { device: Ubiquoss|||, cpu CPU: 0.06, memory Memory: 0.25, memory Memory size: 1024000, fan Fan 1 is: ok }
  later: { ubiEnvMonFanState.1: 6 }
  raises: [critical fan_failed Fan 1]
a Mitel server:
  profiles: [mitel]
  product: "1027.1.6.1"
  has: { mitelAlmSysSeverity: 1 }
  gives: { device: Mitel|||, enclosure System is: ok }
  later: { mitelAlmSysSeverity: 3 }
  raises: [critical component_failed System]
a PowerLogic meter:
  profiles: [schneider-powerlogic]
  product: "3833.1.7.255.15"
  has: { sysDescr: Schneider Electric - PM850SD, vVan.1: "230.4", lcIa.1: "41", pReal.1: "27.5" }
  gives: { device: Schneider Electric|PM850SD||, voltage L1: 230.4, current L1: 41, power Total: 27500 }
a GenStar controller:
  profiles: [morningstar-genstar]
  product: "33333"
  has: { vbterm: "53.9", tempBatt: "24.25", fault: { hex: 00 00 } }
  gives:
    { device: Morningstar|||, voltage Battery: 53.9, temperature Battery: 24.25, enclosure System is: ok }
  later: { fault: { hex: 80 00 } }
  raises: [critical component_failed System]
a TriStar controller:
  profiles: [morningstar-tristar]
  product: "33333"
  has: { batteryVoltage: 8192, batteryCurrent: 4096, outputPower: 4096, faults: { hex: 00 00 } }
  gives: { device: Morningstar|||, voltage Battery: 45, current Battery: 10, power Output: 450,
    enclosure System is: ok }
  later: { faults: { hex: 20 00 } }
  raises: [critical component_failed System]
a water leak detector:
  profiles: [hw-group]
  product: "21796.4.9"
  has: { sysDescr: WLD2 1.4.3, wldName.1: the door, wldValue.1: 0, wldName.2: Spare, wldValue.2: 2 }
  gives: { device: HW group|WLD2|1.4.3|, alarm Water at the door is: ok }
  later: { wldValue.1: 1 }
  raises: [critical device_alarm Water at the door]
a Perseus monitor:
  profiles: [hw-group]
  product: "21796.5.1"
  has:
    {
      sysDescr: "Perseus Energy 240, fw:1.0.4",
     
      meterName.4: Roof,
      varName.4.1: air,
      varUnit.4.1: ℃,
      varValue.4.1: "-0.74",
      varState.4.1: 1,
    }
  gives: { device: HW group|Perseus Energy 240|1.0.4|, temperature Roof air: -0.74, alarm Roof air is: ok }
  later: { varState.4.1: 4 }
  raises: [warning device_alarm Roof air]
a UniPing monitor:
  profiles: [netping]
  product: "25728"
  has: { npThermoMemo.1: Rack, npThermoValue.1: 24, npThermoStatus.1: 2, npThermoHigh.1: 40,
    npThermoValue.2: 0, npThermoStatus.2: 0 }
  gives: { device: NetPing|||, temperature Rack: 24, temperature Rack high.degraded: 40 }
a Comet thermometer:
  profiles: [comet]
  product: "22626.1.2"
  has: { tempUnit: °F, tempInt: 770, humInt: 415 }
  gives: { device: Comet|||, temperature Temperature: 25, humidity Humidity: 0.415 }
an Oracle server:
  profiles: [oracle-ilom]
  product: '42.2.200.2.1.1'
  has: { entPhysicalName.1: /SYS/T_AMB, sunPlatNumericSensorBaseUnits.1: 3,
    sunPlatNumericSensorExponent.1: -3, sunPlatNumericSensorCurrent.1: 23250,
    sunPlatNumericSensorEnabledThresholds.1: { hex: '10' },
    sunPlatNumericSensorUpperThresholdNonCritical.1: 1000,
    sunPlatNumericSensorUpperThresholdCritical.1: 45000, entPhysicalName.2: /SYS/PS0, entPhysicalClass.2: 6,
    sunPlatEquipmentAlarmStatus.2: 7 }
  gives: { device: Oracle|||, temperature /SYS/T_AMB: 23.25, temperature /SYS/T_AMB high.critical: 45,
    power_supply /SYS/PS0 is: ok }
  later: { sunPlatEquipmentAlarmStatus.2: 2 }
  raises: [critical power_supply_failed /SYS/PS0]
a QLogic switch:
  profiles: [qlogic]
  product: '3873.1.9'
  has: { connUnitProduct.1: SANbox 5802, connUnitStatus.1: 3, connUnitSensorName.1.1: Fan 1,
    connUnitSensorType.1.1: 4, connUnitSensorStatus.1.1: 3, connUnitSensorName.1.2: Board,
    connUnitSensorCharacteristic.1.2: 3, connUnitSensorMessage.1.2: 31 degrees C }
  gives: { device: QLogic|SANbox 5802||, enclosure System is: ok, fan Fan 1 is: ok, temperature Board: 31 }
  later: { connUnitSensorStatus.1.1: 5, connUnitStatus.1: 5 }
  raises: [critical fan_failed Fan 1]
a NetBotz 750:
  profiles: [apc-netbotz]
  product: '52674.500'
  has: { leakSensorLabel.1: Leak, leakSensorErrorStatus.1: 0 }
  gives: { device: APC|||, alarm Leak is: ok }
  later: { leakSensorErrorStatus.1: 4 }
  raises: [critical device_alarm Leak]
a Zhone shelf:
  profiles: [zhone]
  product: '5504.1.8.1'
  has: { cardOperStatus.1.1: 2, cardAdminStatus.1.1: 1, cardOperStatus.1.2: 3, cardAdminStatus.1.2: 2 }
  gives: { device: Zhone|||, enclosure Card 1.1 is: ok }
  later: { cardOperStatus.1.1: 3 }
  raises: [critical component_failed Card 1.1]
an Infinera Groove:
  profiles: [infinera-groove]
  product: '42229.1.2'
  has: { cardOperStatus.1.1: 1, cardAdminStatus.1.1: 1, cardOperStatus.1.2: 2, cardAdminStatus.1.2: 2 }
  gives: { device: Infinera|||, enclosure Card 1.1 is: ok }
  later: { cardOperStatus.1.1: 2 }
  raises: [critical component_failed Card 1.1]
