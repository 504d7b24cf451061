vendor: EndRun
description: Meridian II time servers
enterprises: [13827]
objects:
  MERIDIAN2-MIB:
    gntpVersion: 1.3.6.1.4.1.13827.14.1.16
device:
  model: match(gntpVersion, '^(.+?) v ')
  version: match(gntpVersion, ' v (\S+)')
