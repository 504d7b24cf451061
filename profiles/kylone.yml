vendor: Kylone
description: IPTV gateways
enterprises: [51009]
objects:
  # SKYLONE-MIB
  productName: 1.3.6.1.4.1.51009.1.1
  productVersion: 1.3.6.1.4.1.51009.1.2
device:
  model: productName
  version: productVersion
