vendor: Kylone
description: IPTV gateways
enterprises: [51009]
objects:
  SKYLONE-MIB:
    productInfo: 1.3.6.1.4.1.51009.1
device:
  # The agent gives productName (1) without an instance.
  model: productInfo['1.0'] ?? productInfo[1]
