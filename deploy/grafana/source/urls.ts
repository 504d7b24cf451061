/** Where the dashboards are. */

export function uidOf(name: string): string {
  return `mibmeter-${name}`;
}

export function urlOfDevice(instance: string): string {
  const kept = ['datasource', 'job', 'scrape_interval'].map((name) => `\${${name}:queryparam}`).join('&');
  return `/d/${uidOf('device')}?var-instance=${instance}&${kept}&\${__url_time_range}`;
}
