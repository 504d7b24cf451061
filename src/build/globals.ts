/** Node serves these globals through getters, which is slow on the path of each packet. The bundle reads them once. */
export const { Buffer, performance } = globalThis;
