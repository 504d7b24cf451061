vendor: Cisco Meraki
description: Access points, switches and firewalls
enterprises: [29671]
device:
  model: sysDescr
