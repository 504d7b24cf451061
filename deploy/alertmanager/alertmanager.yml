# Sends one notification for each device, with all of its alerts. See docs/alerts.md.
route:
  receiver: network-team
  group_by: [instance]

templates: [notifications.tmpl]

receivers:
  # With no settings, alerts only show on Alertmanager's page. Add yours, such as:
  #   email_configs:
  #     - { to: noc@example.com, from: alerts@example.com, smarthost: "mail.example.com:25",
  #         html: "", text: '{{ template "mibmeter.text" . }}' }
  - name: network-team

# `replica` keeps the two halves of a redundant pair apart. It has no effect on alerts that lack it.
inhibit_rules:
  # When the exporter is down, so are all its devices. With several exporters, add to `equal` a label that they
  # share with their devices.
  - source_matchers: [alertname="MibmeterDown"]
    target_matchers: [alertname="SnmpDeviceDown"]
    equal: [replica]
  # A pushed device's last readings last for some minutes after it has fallen silent.
  - source_matchers: [alertname="SnmpDeviceDown"]
    target_matchers: [alertname!="SnmpDeviceDown"]
    equal: [instance, replica]
  # A low battery is the next stage of the same outage.
  - source_matchers: [alertname="SnmpUpsBatteryLow"]
    target_matchers: [alertname="SnmpUpsOnBattery"]
    equal: [instance, replica]
