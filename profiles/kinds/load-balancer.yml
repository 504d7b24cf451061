description: The kinds of reading of module=load_balancer
kinds:
  virtual_server: &server
    module: load_balancer
    title: Virtual servers
    noun: Virtual server
    labels: [virtual_server]
    name_label: virtual_server
    metrics:
      value:
        { name: lb_virtual_server_up, help: Whether a virtual server can take connections., states: binary }
  # One that nothing checks has no state, but it has connections.
  virtual_server_connections:
    <<: *server
    metrics:
      value: &connections { name: lb_connections, help: Connections that are open., range: [0, 2e9] }
  pool_member:
    module: load_balancer
    title: Pool members
    noun: Member
    labels: [pool, member]
    name_label: member
    metrics:
      value: { name: lb_member_up, help: Whether a member of a pool passes its checks., states: binary }
      connections: *connections
