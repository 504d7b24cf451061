vendor: BlueCat
description: DNS and DHCP servers
enterprises: [13315]
objects:
  BCN-SYSTEM-MIB:
    bcnSysIdOSRelease: 1.3.6.1.4.1.13315.3.2.2.1.2
    bcnSysIdSerial: 1.3.6.1.4.1.13315.3.2.2.1.3
    bcnSysIdPlatform: 1.3.6.1.4.1.13315.3.2.2.1.5
device:
  model: bcnSysIdPlatform
  version: bcnSysIdOSRelease
  serial: except(bcnSysIdSerial, 'Unknown')
