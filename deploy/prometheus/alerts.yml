# Alerts for mibmeter and its bundled modules. See docs/dashboards.md.
# Windows are 15 minutes, so that a rate has samples at any scrape interval under 5.
groups:
  - name: snmp-scrapes
    rules:
      # The jobs that scrape /snmp, whatever their names. A sidecar's job may hold other programs too.
      - record: job:snmp_scrape_success:count
        expr: count by (job) (snmp_scrape_success unless on (job, instance) mibmeter_build_info)

      # A sidecar stays up when its device is silent, and then no module has succeeded or has values.
      - alert: SnmpDeviceDown
        expr: |
          up{job="snmp"} == 0
          or (up == 0 and on (job) last_over_time(job:snmp_scrape_success:count[7d]))
          or max without (module) (snmp_scrape_success + snmp_scrape_pdus_returned) == 0
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: "{{ $labels.instance }} cannot be scraped"
          description: Probe it on mibmeter's page, which names the cause.

      - alert: SnmpScrapePartial
        expr: |
          snmp_scrape_success == 0
          and on (job, instance) snmp_scrape_success + snmp_scrape_pdus_returned > 0
        for: 15m
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.instance }} gives only part of {{ $labels.module }}"
          description: Scrape it with debug=true. A longer scrape_timeout often helps.

      # A counter near its limit is at risk in some scrapes and not in others.
      - alert: SnmpCounterAtRisk
        expr: max_over_time(snmp_counter32_at_risk[5m]) > 0
        for: 15m
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.instance }} has 32-bit counters that may wrap unseen"
          description: Start mibmeter with --snmp.sample-counters, or use SNMPv2c or v3 if the device has 64-bit counters.

  - name: snmp-links
    rules:
      # A description tells a link that matters from a desk whose computer is off.
      - alert: SnmpLinkDown
        expr: |
          (ifOperStatus{ifAlias!=""} == 2 or ifOperStatus{ifAlias!=""} == 7) and ifAdminStatus == 1
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.instance }} {{ $labels.ifDescr }} ({{ $labels.ifAlias }}) is down"
          description: Check the cable and the far end, or shut the interface if it is out of use.

      # Over 6 errors a minute, and over one for each 10,000 unicast packets.
      - alert: SnmpLinkErrors
        expr: |
          rate(ifInErrors[15m]) > 0.1
          unless rate(ifInErrors[15m]) <= 1e-4 * (rate(ifHCInUcastPkts[15m]) or rate(ifInUcastPkts[15m]))
          or
          rate(ifOutErrors[15m]) > 0.1
          unless rate(ifOutErrors[15m]) <= 1e-4 * (rate(ifHCOutUcastPkts[15m]) or rate(ifOutUcastPkts[15m]))
        for: 15m
        labels: { severity: warning }
        annotations:
          summary: '{{ $labels.instance }} {{ $labels.ifDescr }} has {{ $value | printf "%.1f" }} errors a second'
          description: Check the cable, the transceiver, and that both ends agree on duplex.

      # Each MIB has its own names for a board and a port. `port` joins them, as in 2.4.
      - alert: SnmpHubPortErrors
        expr: |
          label_join(rate(rptrMonitorPortFCSErrors[15m]) + rate(rptrMonitorPortAlignmentErrors[15m]),
            "port", ".", "rptrMonitorPortGroupIndex", "rptrMonitorPortIndex") > 0.1
          or on (job, instance, port)
          label_join(rate(s3EnetPortFcsErrors[15m]) + rate(s3EnetPortAlignErrors[15m]),
            "port", ".", "s3EnetPortBoardIndex", "s3EnetPortIndex") > 0.1
          or on (job, instance, port)
          label_join(rate(s5EnBStatFcsErrors{src_kind="port"}[15m]) + rate(s5EnBStatAlignErrors[15m]),
            "port", ".", "src_board", "src_index") > 0.1
        for: 15m
        labels: { severity: warning }
        annotations:
          summary: '{{ $labels.instance }} port {{ $labels.port }} has {{ $value | printf "%.1f" }} damaged frames a second'
          description: Check the cable and the station's adapter.

      - alert: SnmpPortPartitioned
        expr: |
          label_join(rptrPortAutoPartitionState{rptrPortAutoPartitionState="autoPartitioned"} == 1
              unless ignoring (rptrPortAutoPartitionState, rptrPortAdminStatus)
              rptrPortAdminStatus{rptrPortAdminStatus="disabled"} == 1,
            "port", ".", "rptrPortGroupIndex", "rptrPortIndex")
          or on (job, instance, port)
          label_join(s3EnetPortPartStatus{s3EnetPortPartStatus=~"autoPartition|latSecPartition"} == 1,
            "port", ".", "s3EnetPortBoardIndex", "s3EnetPortIndex")
          or on (job, instance, port)
          label_join(s5EnPortPartStatus{s5EnPortPartStatus="autoPartition"} == 1,
            "port", ".", "s5EnPortBrdIndx", "s5EnPortIndx")
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.instance }} has cut off port {{ $labels.port }}"
          description: Look for a loop, a bad cable, or a station that is not allowed there.

      # The kind of beacon changes while a ring tries to recover, which must not restart the wait.
      - alert: SnmpRingBeaconing
        expr: |
          s3TrRingStatus{s3TrRingStatus="beaconing"} == 1
          or max without (s5TrRingInfoRingState) (s5TrRingInfoRingState{s5TrRingInfoRingState=~"beacon.*"}) == 1
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: "A Token Ring of {{ $labels.instance }} is beaconing"
          description: The fault lies between the station that beacons and its upstream neighbour.

      # A station with one attachment reports a wrap in normal operation.
      - alert: SnmpFddiRingWrapped
        expr: |
          max without (fddiSMTCFState) (fddiSMTCFState{state="wrapped"})
          and on (job, instance, fddiStatsIndex) fddiATTACHMENTClass_info{fddiATTACHMENTClass="dual-attachment"}
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: "The FDDI ring is wrapped at {{ $labels.instance }}"
          description: One more break will split the ring. Check this station's two links, unless it is dual-homed.

      - alert: SnmpBgpSessionDown
        expr: |
          bgpPeerState{bgpPeerState="established"} == 0
          unless ignoring (bgpPeerState, bgpPeerAdminStatus) bgpPeerAdminStatus{bgpPeerAdminStatus="stop"} == 1
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.instance }} has no BGP session with {{ $labels.bgpPeerRemoteAddr }}"
          description: The labels of bgpPeerLastError say why it ended.

  # Nortel's agents number power supplies as group 4 and fans as group 6. Elsewhere, a failed one is a component.
  - name: snmp-hardware
    rules:
      - alert: SnmpFanFailed
        expr: |
          s3ChassisFanStatus{s3ChassisFanStatus="fail"} == 1
          or max without (s5ChasComOperState) (
            s5ChasComOperState{s5ChasComGrpIndx="6", s5ChasComOperState=~"warning|nonFatalErr|fatalErr"}) == 1
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: '{{ $labels.instance }} has a fault in {{ or $labels.s5ChasComDescr "a fan" }}'
          description: Watch the temperature, and replace the fan.

      - alert: SnmpPowerSupplyFailed
        expr: |
          s3ChassisPsStatus{s3ChassisPsStatus!="ok"} == 1
          or s3CommonBoardPsStatus{s3CommonBoardPsStatus="fail"} == 1
          or max without (s5ChasComOperState) (
            s5ChasComOperState{s5ChasComGrpIndx="4", s5ChasComOperState=~"warning|nonFatalErr|fatalErr"}) == 1
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: '{{ $labels.instance }} has a fault in {{ or $labels.s5ChasComDescr "a power supply" }}'
          description: Check its feed before you replace it.

      - alert: SnmpComponentFailed
        expr: |
          label_replace(s3CommonBoardStatus{s3CommonBoardStatus="fail"} == 1,
            "part", "board $1", "s3CommonBoardIndex", "(.*)")
          or label_replace(rptrGroupOperStatus{rptrGroupOperStatus="malfunctioning"} == 1,
            "part", "group $1", "rptrGroupIndex", "(.*)")
          or label_join(s5ChasComOperState{s5ChasComGrpIndx!~"4|6", s5ChasComOperState=~"nonFatalErr|fatalErr"} == 1,
            "part", "", "s5ChasComDescr")
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: "{{ $labels.instance }} has a fault in {{ $labels.part }}"
          description: Reseat or replace it.

      - alert: SnmpUpsOnBattery
        expr: upsOutputSource{upsOutputSource="battery"} == 1
        for: 1m
        labels: { severity: critical }
        annotations:
          summary: "{{ $labels.instance }} is running on its battery"
          description: upsEstimatedMinutesRemaining says how long it will last.

      - alert: SnmpUpsBatteryLow
        expr: max without (upsBatteryStatus) (upsBatteryStatus{upsBatteryStatus=~"batteryLow|batteryDepleted"}) == 1
        labels: { severity: critical }
        annotations:
          summary: "The battery of {{ $labels.instance }} is low"
          description: If the mains is off, shut down what it feeds now.

      # Fixed disks only: memory, kernel file systems and package images are full when healthy.
      - alert: SnmpDiskAlmostFull
        expr: |
          hrStorageUsed_bytes{hrStorageType="1.3.6.1.2.1.25.2.1.4", hrStorageDescr!~"(devfs|procfs).*|.*/(packages/mnt|snap)/.*"}
          / (hrStorageSize_bytes > 0) > 0.9
        for: 15m
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.instance }} {{ $labels.hrStorageDescr }} is {{ $value | humanizePercentage }} full"
          description: Free some space, or grow the volume.

  - name: snmp-traps
    rules:
      # A series starts at 1, which increase() cannot see. The second part finds a new series, and the
      # third one that is back at its old value after a restart. The last leaves out routine news.
      - alert: SnmpTrapReceived
        expr: |
          (
            increase(snmp_traps_total[15m]) > 0
            or (snmp_traps_total unless snmp_traps_total offset 15m unless on (job, instance) up offset 15m == 0)
            or (snmp_traps_total and on (job, instance) time() - process_start_time_seconds < 900)
          )
          unless snmp_traps_total{trap=~"linkUp|bgpEstablished.*|lldpRemTablesChange|entConfigChange|newActMonDetect|upsTrapTestCompleted|upsTrapAlarmEntryRemoved"}
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.source }} sent {{ $labels.trap }}"
          description: mibmeter's page and log show what the trap held.

      # Healthy senders of informs cause some of the two reasons that are left out.
      - alert: SnmpTrapsDropped
        expr: increase(snmp_traps_dropped_total{reason!~"duplicate|time_window"}[15m]) > 0
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.instance }} dropped traps: {{ $labels.reason }}"
          description: Its log names the sender and the cause.

  - name: mibmeter
    rules:
      - alert: MibmeterDown
        expr: |
          up{job="mibmeter"} == 0
          or (up == 0 and on (job, instance) last_over_time(mibmeter_build_info[1d]))
        for: 3m
        labels: { severity: critical }
        annotations:
          summary: "mibmeter at {{ $labels.instance }} is down"
          description: Its devices will seem down too, and traps to it are lost.

      - alert: MibmeterRefusingScrapes
        expr: increase(mibmeter_scrapes_total{result="refused"}[15m]) > 0
        labels: { severity: warning }
        annotations:
          summary: "mibmeter at {{ $labels.instance }} has too many scrapes in flight"
          description: Scrape less often, or add a replica.

      - alert: MibmeterReloadFailed
        expr: mibmeter_config_last_reload_successful == 0
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: "mibmeter at {{ $labels.instance }} still runs its old config"
          description: It would not start with the new one. `mibmeter check` lists the faults.

      - alert: MibmeterStorageFailing
        expr: mibmeter_storage_healthy == 0
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: "mibmeter at {{ $labels.instance }} cannot save its counters"
          description: A restart now may show as a spike in traffic. Check the disk behind --storage.path.
