description: The kinds of reading of module=health
kinds:
  uptime:
    module: health
    noun: System
    metrics:
      value: { name: system_uptime_seconds, help: Time since the device started., range: [0, 2e9] }
  cpu: &part
    module: health
    labels: [hw_id, hw_name, ifName]
    name_label: hw_name
    noun: CPU
    metrics:
      value:
        {
          name: system_cpu_utilization_ratio,
          help: The share of time that a processor is busy.,
          range: [0, 1],
        }
  memory:
    <<: *part
    noun: Memory
    metrics:
      value:
        {
          name: system_memory_utilization_ratio,
          help: The share of the memory that is in use.,
          range: [0, 1],
        }
      used: { name: system_memory_usage_bytes, help: How much of the memory is in use. }
      total: { name: system_memory_limit_bytes, help: The size of the memory. }
  filesystem:
    <<: *part
    noun: Volume
    labels: [hw_id, hw_name, ifName, storage_kind]
    metrics:
      value:
        {
          name: system_filesystem_utilization_ratio,
          help: The share of a file system that is in use.,
          range: [0, 1],
        }
      used: { name: system_filesystem_usage_bytes, help: How much of a file system is in use. }
      total: { name: system_filesystem_limit_bytes, help: The size of a file system. }
    duplicates:
      name: system_filesystem_duplicate_info
      help: A file system with the size and usage of the one in same_as, as when it is mounted twice.
  temperature:
    <<: *part
    noun: Temperature
    metrics:
      value: { name: hw_temperature_celsius, help: The reading of a temperature sensor., range: [-70, 160] }
    limits:
      { name: hw_temperature_limit_celsius, help: The device's own limit for a temperature., high_above: 0 }
  fan_speed:
    <<: *part
    noun: Fan
    metrics:
      value: { name: hw_fan_speed_rpm, help: The speed of a fan., range: [0, 40000] }
  voltage:
    <<: *part
    noun: Voltage
    metrics:
      value: { name: hw_voltage_volts, help: A measured voltage., range: [-1500, 1500] }
  current:
    <<: *part
    noun: Current
    metrics:
      value: { name: hw_current_amperes, help: A measured current., range: [-5000, 5000] }
    limits: { name: hw_current_limit_amperes, help: The device's own limit for a current., high_above: 0 }
  power:
    <<: *part
    noun: Power
    metrics:
      value: { name: hw_power_watts, help: Measured active power., range: [-2e6, 2e6] }
    limits: { name: hw_power_limit_watts, help: The device's own limit for power., high_above: 0 }
  energy:
    <<: *part
    noun: Energy
    metrics:
      value: { name: hw_energy_joules_total, help: Energy that a meter has counted., range: [0, 1e16] }
  frequency:
    <<: *part
    noun: Frequency
    metrics:
      value: { name: hw_frequency_hertz, help: The frequency of an AC supply., range: [0, 440] }
  humidity:
    <<: *part
    noun: Humidity
    metrics:
      value: { name: hw_humidity_ratio, help: Relative humidity., range: [0, 1] }
  optical_receive: &light
    <<: *part
    noun: Transceiver
    fixed_labels: { direction: receive }
    metrics:
      value: { name: hw_optical_power_dbm, help: The light level of an optical port., range: [-60, 35] }
    limits: { name: hw_optical_power_limit_dbm, help: The device's own limit for a light level. }
  optical_transmit: { <<: *light, fixed_labels: { direction: transmit } }
  battery_charge:
    <<: *part
    noun: Battery
    metrics:
      value:
        { name: hw_battery_charge_ratio, help: The share of a battery's charge that is left., range: [0, 1] }
  battery_time_left:
    <<: *part
    noun: Battery
    metrics:
      value:
        {
          name: hw_battery_time_left_seconds,
          help: How long a battery would last at this load.,
          range: [0, 5e6],
        }
  load:
    <<: *part
    noun: Output
    metrics:
      value:
        {
          name: hw_power_supply_utilization_ratio,
          help: "The load, as a share of the supply's rating.",
          range: [0, 3],
        }
    limits:
      {
        name: hw_power_supply_utilization_limit_ratio,
        help: The device's own limit for a load.,
        high_above: 0,
      }
  on_battery:
    <<: *part
    noun: UPS
    metrics:
      value: { name: ups_on_battery, help: Whether the load runs on the battery., range: [0, 1] }
  printer_supply:
    <<: *part
    noun: Supply
    metrics:
      value:
        {
          name: printer_supply_level_ratio,
          help: The share of a printer's supply that is left.,
          range: [0, 1],
        }
  printer_condition:
    <<: *part
    noun: Condition
    metrics:
      value: { name: printer_condition, help: "Whether a printer needs a hand, as with a jam or no paper." }
  wireless_clients:
    <<: *part
    noun: Clients
    metrics:
      value: { name: wireless_clients, help: Wireless clients that are connected., range: [0, 1e6] }
  sessions:
    <<: *part
    noun: Sessions
    metrics:
      value: { name: network_sessions, help: Connections or sessions that the device holds., range: [0, 2e9] }
  fan_status: &status
    <<: *part
    noun: Fan
    fixed_labels: { hw_type: fan }
    metrics:
      value:
        {
          name: hw_status,
          help: "The state of a part: 1 on the state that holds, 0 on the others.",
          states: set,
        }
  power_supply_status: { <<: *status, noun: Power supply, fixed_labels: { hw_type: power_supply } }
  battery_status: { <<: *status, noun: Battery, fixed_labels: { hw_type: battery } }
  physical_disk_status: { <<: *status, noun: Disk, fixed_labels: { hw_type: physical_disk } }
  logical_disk_status: { <<: *status, noun: Volume, fixed_labels: { hw_type: logical_disk } }
  temperature_status: { <<: *status, noun: Temperature, fixed_labels: { hw_type: temperature } }
  voltage_status: { <<: *status, noun: Voltage, fixed_labels: { hw_type: voltage } }
  memory_status: { <<: *status, noun: Memory, fixed_labels: { hw_type: memory } }
  cpu_status: { <<: *status, noun: CPU, fixed_labels: { hw_type: cpu } }
  network_status: { <<: *status, noun: Network, fixed_labels: { hw_type: network } }
  enclosure_status: { <<: *status, noun: System, fixed_labels: { hw_type: enclosure } }
  # Failed is overloaded, and degraded is nearly so.
  load_status: { <<: *status, noun: Output, fixed_labels: { hw_type: load } }
  # For an alarm that is about none of the parts above. Failed is a serious one.
  alarm_status: { <<: *status, noun: Alarm, fixed_labels: { hw_type: alarm } }
  sensor_status:
    <<: *part
    noun: Sensor
    internal: true
    metrics:
      value: { name: hw_sensor_up, help: Whether a sensor gives a reading., states: binary }
