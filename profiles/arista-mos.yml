vendor: Arista
description: 7130 (Metamako) switches
enterprises: [43191]
device:
  model: match(sysDescr, 'running on an? (.+)')
  version: match(sysDescr, 'release (\S+)')
