description: The kinds of reading of module=vpn
kinds:
  vpn_tunnel:
    module: vpn
    title: VPN tunnels
    noun: Tunnel
    labels: [tunnel]
    name_label: tunnel
    metrics:
      value: { name: vpn_tunnel_up, help: Whether a VPN tunnel is up., states: binary }
      received_bytes: &received
        name: vpn_tunnel_bytes_total
        help: The traffic through a VPN tunnel.
        fixed_labels: { direction: receive }
      transmitted_bytes: &transmitted { <<: *received, fixed_labels: { direction: transmit } }
    info: { name: vpn_tunnel_info, help: The state and far end of a VPN tunnel., labels: [state, peer] }
  # For a MIB that counts for each pair of networks. A sum would fall whenever one of them goes idle.
  vpn_traffic:
    module: vpn
    title: VPN traffic
    noun: Tunnel
    labels: [tunnel, selector]
    name_label: tunnel
    metrics: { received_bytes: *received, transmitted_bytes: *transmitted }
  vpn_users:
    module: vpn
    title: VPN users
    noun: Users
    labels: [service]
    name_label: service
    metrics:
      value: { name: vpn_users, help: Remote users that are connected., range: [0, 1e7] }
