import cjts from 'cjts/vite';

export default { plugins: [cjts()] };
