import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

const SERVER = 'http://127.0.0.1:4000';

export default defineConfig({
  plugins: [react()],
  logLevel: 'warn',
  build: { outDir: '../../dist/web', emptyOutDir: true, license: { fileName: 'licenses.md' } },
  server: { proxy: { '/graphql': SERVER, '/audits': SERVER, '/template.xlsx': SERVER } },
});
