# mibmeter beside a container that speaks SNMP, whose metrics it serves on the pod's /metrics.
# Set both images, and make the Secret first:
#   kubectl create secret generic appliance-snmp --from-file=community
apiVersion: apps/v1
kind: Deployment
metadata:
  name: appliance
spec:
  selector:
    matchLabels:
      app.kubernetes.io/name: appliance
  template:
    metadata:
      labels:
        app.kubernetes.io/name: appliance
      annotations:
        prometheus.io/scrape: "true"
        prometheus.io/port: "9116"
    spec:
      containers:
        - name: appliance
          image: registry.example.com/appliance:1.0

        - name: mibmeter
          image: registry.example.com/mibmeter:0.1.0
          args:
            - --target=127.0.0.1:161
            - --module=auto
            - --interfaces.detail=essential
            - --snmp.community-file=/etc/mibmeter/secrets/community
            - --snmp.allow-target=127.0.0.1/32
            # The state ends with the pod, so counters start from zero.
            - --snmp.counter32=rebase
            # A quarter of the memory limit, which is about 60,000 values. Raise the two together.
            - --snmp.max-bytes=67108864
          ports:
            - name: metrics
              containerPort: 9116
          # With no readiness probe, a silent device or a slow scrape leaves the pod ready. But the pod is unready
          # whenever this container is not running: after a crash, a failed liveness probe or a bad flag.
          # A Service with `publishNotReadyAddresses: true` keeps sending to it, even if the appliance is unready.
          livenessProbe:
            httpGet: { path: /-/healthy, port: metrics }
            initialDelaySeconds: 10
            timeoutSeconds: 5
          resources:
            requests: { cpu: 20m, memory: 128Mi }
            limits: { memory: 256Mi }
          securityContext:
            runAsNonRoot: true
            runAsUser: 65532
            runAsGroup: 65532
            readOnlyRootFilesystem: true
            allowPrivilegeEscalation: false
            capabilities: { drop: [ALL] }
            seccompProfile: { type: RuntimeDefault }
          volumeMounts:
            - { name: snmp-secrets, mountPath: /etc/mibmeter/secrets, readOnly: true }
            - { name: mibmeter-state, mountPath: /var/lib/mibmeter }
      volumes:
        - name: snmp-secrets
          secret: { secretName: appliance-snmp }
        - name: mibmeter-state
          emptyDir: {}
