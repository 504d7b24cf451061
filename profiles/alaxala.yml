vendor: AlaxalA
description: AX3640S switches
enterprises: [21839]
objects:
  AX3630S:
    ax3640sMemoryTotalSize: 1.3.6.1.4.1.21839.2.2.11.2.1.2.1.7
    ax3640sMemoryUsedSize: 1.3.6.1.4.1.21839.2.2.11.2.1.2.1.8
    ax3640sCpuLoad1m: 1.3.6.1.4.1.21839.2.2.11.2.1.2.1.11
    ax3640sTemperatureStatusDescr: 1.3.6.1.4.1.21839.2.2.11.2.1.3.1.2
    ax3640sTemperatureStatusValue: 1.3.6.1.4.1.21839.2.2.11.2.1.3.1.3
    ax3640sTemperatureState: 1.3.6.1.4.1.21839.2.2.11.2.1.3.1.5
    ax3640sPowerSupplyStatus: 1.3.6.1.4.1.21839.2.2.11.2.1.4.1.3
    ax3640sFanStatus: 1.3.6.1.4.1.21839.2.2.11.2.1.5.1.2
device:
  model: match(sysDescr, '\[(AX\S+?)\]')
  version: match(sysDescr, 'Ver\. (\S+)')
readings:
  - { kind: cpu, value: ax3640sCpuLoad1m / 100 }
  - { kind: memory, used: ax3640sMemoryUsedSize * 1024, total: ax3640sMemoryTotalSize * 1024 }
  - { kind: fan_status, value: ax3640sFanStatus, ok: [ok(2), high-speed(3)], failed: [fault(4)] }
  - {
      kind: power_supply_status,
      value: ax3640sPowerSupplyStatus,
      ok: [ok(2)],
      failed: [fault(4)],
      absent: [disconnected(-1)],
    }
  - { kind: temperature, value: ax3640sTemperatureStatusValue, name: ax3640sTemperatureStatusDescr }
  - kind: temperature_status
    value: ax3640sTemperatureState
    name: ax3640sTemperatureStatusDescr
    ok: [normal(1)]
    degraded: [caution(2), warning(3)]
    failed: [fatal(4)]
