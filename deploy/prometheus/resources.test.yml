rule_files: [alerts.yml]
evaluation_interval: 5m

tests:
  - name: full volumes, but no image, and none twice
    interval: 1m
    input_series:
      - series: 'system_filesystem_utilization_ratio{instance="a", hw_id="/srv", hw_name="/srv"}'
        values: 0.93x30
      - series: 'system_filesystem_utilization_ratio{instance="a", hw_id="/half", hw_name="/half"}'
        values: 0.5x30
      - series: 'system_filesystem_utilization_ratio{instance="a", hw_id="/image", hw_name="/image"}'
        values: 1x30
      - series: 'system_filesystem_limit_bytes{instance="a", hw_id="/image", hw_name="/image"}'
        values: 30000000x30
      - series: 'system_filesystem_utilization_ratio{instance="a", hw_id="Unsized", hw_name="Unsized"}'
        values: 1x30
      - series: 'system_filesystem_utilization_ratio{instance="a", hw_id="/firmware", hw_name="/firmware"}'
        values: 0.94x30
      - series: 'system_filesystem_limit_bytes{instance="a", hw_id="/firmware", hw_name="/firmware"}'
        values: 30000000x30
      - series: 'system_filesystem_utilization_ratio{instance="a", hw_id="/media/iso", hw_name="/media/iso"}'
        values: 1x30
      - series: 'system_filesystem_limit_bytes{instance="a", hw_id="/media/iso", hw_name="/media/iso"}'
        values: 7000000000x30
      - series: 'system_filesystem_utilization_ratio{instance="a", hw_id="/flash", hw_name="/flash"}'
        values: 0.95 1x30
      - series: 'system_filesystem_limit_bytes{instance="a", hw_id="/flash", hw_name="/flash"}'
        values: 30000000x30
      - series: 'system_filesystem_utilization_ratio{instance="a", hw_id="/data", hw_name="/data"}'
        values: 1x30
      - series: 'system_filesystem_limit_bytes{instance="a", hw_id="/data", hw_name="/data"}'
        values: 500000000000x30
      - series: 'snmp_device_info{instance="a"}'
        values: 1x30
      - series: 'hrStorageUsed_bytes{instance="a", hrStorageDescr="/srv", hrStorageType="1.3.6.1.2.1.25.2.1.4"}'
        values: 93x30
      - series: 'hrStorageSize_bytes{instance="a", hrStorageDescr="/srv", hrStorageType="1.3.6.1.2.1.25.2.1.4"}'
        values: 100x30
      - series: 'hrStorageUsed_bytes{instance="b", hrStorageDescr="/", hrStorageType="1.3.6.1.2.1.25.2.1.4"}'
        values: 30000000x30
      - series: 'hrStorageSize_bytes{instance="b", hrStorageDescr="/", hrStorageType="1.3.6.1.2.1.25.2.1.4"}'
        values: 30000000x30
    alert_rule_test:
      - eval_time: 15m
        alertname: SnmpDiskAlmostFull
        exp_alerts:
          - exp_labels: { severity: warning, instance: a, hw_id: "/srv", hw_name: "/srv" }
            exp_annotations:
              summary: a /srv is 93% full
              description: Free some space, or grow the volume.
          - exp_labels: { severity: warning, instance: a, hw_id: "/data", hw_name: "/data" }
            exp_annotations:
              summary: a /data is 100% full
              description: Free some space, or grow the volume.
      - { eval_time: 10m, alertname: SnmpDiskAlmostFull, exp_alerts: [] }
      - eval_time: 25m
        alertname: SnmpDiskAlmostFull
        exp_alerts:
          - exp_labels: { severity: warning, instance: a, hw_id: "/srv", hw_name: "/srv" }
            exp_annotations:
              summary: a /srv is 93% full
              description: Free some space, or grow the volume.
          - exp_labels: { severity: warning, instance: a, hw_id: "/flash", hw_name: "/flash" }
            exp_annotations:
              summary: a /flash is 100% full
              description: Free some space, or grow the volume.
          - exp_labels: { severity: warning, instance: a, hw_id: "/data", hw_name: "/data" }
            exp_annotations:
              summary: a /data is 100% full
              description: Free some space, or grow the volume.

  - name: one mount of a full file system, and no storage that is meant to fill
    interval: 1m
    input_series:
      - series: 'system_filesystem_utilization_ratio{instance="a", hw_id="1", hw_name="/data"}'
        values: 0.94x30
      - series: 'system_filesystem_utilization_ratio{instance="a", hw_id="2", hw_name="/mnt/data"}'
        values: 0.94x30
      # In one scrape, a write comes between the readings of the two mounts.
      - series: 'system_filesystem_duplicate_info{instance="a", hw_id="2", hw_name="/mnt/data", same_as="/data"}'
        values: 1x9 stale 1x19
      - series: 'system_filesystem_utilization_ratio{instance="a", hw_id="3", hw_name="LUN", storage_kind="block_volume"}'
        values: 0.5 0.99x29
      - series: 'system_filesystem_utilization_ratio{instance="a", hw_id="4", hw_name="Video", storage_kind="circular"}'
        values: 0.5 0.99x29
    alert_rule_test:
      - eval_time: 25m
        alertname: SnmpDiskAlmostFull
        exp_alerts:
          - exp_labels: { severity: warning, instance: a, hw_id: "1", hw_name: /data }
            exp_annotations:
              summary: a /data is 94% full
              description: Free some space, or grow the volume.

  - name: a busy processor, but no burst and none that is always busy
    interval: 1m
    input_series:
      - series: 'system_cpu_utilization_ratio{instance="a", hw_id="CPU", hw_name="CPU"}'
        values: 0.2x9 1x60
      - series: 'system_cpu_utilization_ratio{instance="a", hw_id="Burst", hw_name="Burst"}'
        values: 0.2x9 1x9 0.2x50
      - series: 'system_cpu_utilization_ratio{instance="a", hw_id="Forwarding", hw_name="Forwarding"}'
        values: 0.97x70
    alert_rule_test:
      - { eval_time: 30m, alertname: SnmpCpuHigh, exp_alerts: [] }
      - eval_time: 45m
        alertname: SnmpCpuHigh
        exp_alerts:
          - exp_labels: { severity: warning, instance: a, hw_id: CPU, hw_name: CPU }
            exp_annotations:
              summary: a CPU is 100% busy
              description: Look for a loop, a flood of packets or a process that runs away.

  - name: memory that fills, for over a day, but none that is always full
    interval: 4m
    input_series:
      - series: 'system_memory_utilization_ratio{instance="a", hw_id="Heap", hw_name="Heap"}'
        values: 0.9 0.97x400
      - series: 'system_memory_utilization_ratio{instance="a", hw_id="Cache", hw_name="Cache"}'
        values: 0.98x400
    alert_rule_test:
      - { eval_time: 15m, alertname: SnmpMemoryHigh, exp_alerts: [] }
      - eval_time: 25m
        alertname: SnmpMemoryHigh
        exp_alerts:
          - exp_labels: { severity: warning, instance: a, hw_id: Heap, hw_name: Heap }
            exp_annotations:
              summary: a Heap is 97% full
              description: Look for a leak, or for tables that have outgrown the device.
      - eval_time: 26h
        alertname: SnmpMemoryHigh
        exp_alerts:
          - exp_labels: { severity: warning, instance: a, hw_id: Heap, hw_name: Heap }
            exp_annotations:
              summary: a Heap is 97% full
              description: Look for a leak, or for tables that have outgrown the device.
