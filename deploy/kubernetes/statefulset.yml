# Three replicas, each with its own counter state. docs/deploy.md has the Prometheus job that goes with it.
# Set the image and the targets, and make the Secret first:
#   kubectl create secret generic mibmeter --from-file=community
apiVersion: v1
kind: ConfigMap
metadata:
  name: mibmeter
data:
  modules.yml: |
    auths:
      fleet:
        version: 2
        community_file: /etc/mibmeter/secrets/community
        allow_targets: [192.0.2.0/24]
    interfaces: { detail: essential }
    targets:
      - { name: core-1, address: 192.0.2.1, auth: fleet, labels: { site: north } }
      - { name: core-2, address: 192.0.2.2, auth: fleet, labels: { site: south } }
---
# Headless, which names the replicas mibmeter-0.mibmeter, mibmeter-1.mibmeter and so on.
apiVersion: v1
kind: Service
metadata:
  name: mibmeter
spec:
  clusterIP: None
  selector:
    app.kubernetes.io/name: mibmeter
  ports:
    - { name: http, port: 9116, targetPort: http }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: mibmeter
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: mibmeter
---
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: mibmeter
spec:
  # The same number stands in --shard below, and in the modulus of the Prometheus job.
  replicas: 3
  serviceName: mibmeter
  podManagementPolicy: Parallel
  selector:
    matchLabels:
      app.kubernetes.io/name: mibmeter
  template:
    metadata:
      labels:
        app.kubernetes.io/name: mibmeter
    spec:
      automountServiceAccountToken: false
      # The Service would add variables named MIBMETER_*, which is how flags are set.
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 65532
        runAsGroup: 65532
        fsGroup: 65532
        seccompProfile: { type: RuntimeDefault }
      containers:
        - name: mibmeter
          image: registry.example.com/mibmeter:0.1.0
          args:
            - --config.file=/etc/mibmeter/config/modules.yml
            - --snmp.allow-target=192.0.2.0/24
            # Divides the targets when OTEL_EXPORTER_OTLP_ENDPOINT is set.
            - --shard=$(POD_INDEX)/3
            - --shard.by=site
          env:
            - name: POD_INDEX
              valueFrom:
                fieldRef:
                  fieldPath: metadata.labels['apps.kubernetes.io/pod-index']
          ports:
            - name: http
              containerPort: 9116
          # Nothing listens until the config and the counter state are loaded.
          startupProbe:
            httpGet: { path: /-/ready, port: http }
            periodSeconds: 2
            failureThreshold: 90
          readinessProbe:
            httpGet: { path: /-/ready, port: http }
            timeoutSeconds: 5
          livenessProbe:
            httpGet: { path: /-/healthy, port: http }
            timeoutSeconds: 5
            failureThreshold: 6
          resources:
            requests: { cpu: "1", memory: 1Gi }
            limits: { memory: 2Gi }
          securityContext:
            readOnlyRootFilesystem: true
            allowPrivilegeEscalation: false
            capabilities: { drop: [ALL] }
          volumeMounts:
            - { name: config, mountPath: /etc/mibmeter/config, readOnly: true }
            - { name: secrets, mountPath: /etc/mibmeter/secrets, readOnly: true }
            - { name: state, mountPath: /var/lib/mibmeter }
      volumes:
        - name: config
          configMap: { name: mibmeter }
        - name: secrets
          secret: { secretName: mibmeter }
  volumeClaimTemplates:
    - metadata:
        name: state
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: { storage: 2Gi }
