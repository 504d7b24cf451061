vendor: Skyhigh
description: Secure Web Gateway
enterprises: [59732]
objects:
  SKYHIGHSECURITY-SWG-MIB:
    kProductName: 1.3.6.1.4.1.59732.2.7.1.1
    kProductVersion: 1.3.6.1.4.1.59732.2.7.1.3
device:
  model: kProductName
  version: kProductVersion
