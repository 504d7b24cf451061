vendor: Insyde
description: Supervyse management controllers
enterprises: [45065]
objects:
  INSYDE-IPMI-MIB:
    bmcFWversion: 1.3.6.1.4.1.45065.1.1.1.3
device:
  version: bmcFWversion
