import { defineConfig } from 'vite';

export default defineConfig({ build: { outDir: 'dist/public', chunkSizeWarningLimit: 700 } });
