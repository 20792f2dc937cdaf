/** WebAssembly that counts its own work, in base64. See scripts/metered-interpreter.ts. */
declare module '*?metered' {
  const code: string;
  export default code;
}
