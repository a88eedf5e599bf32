export default { distDir: process.env.DIST_DIR, experimental: { cpus: 1 } };
