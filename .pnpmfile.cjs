// pnpm announces each script on stdout, where it would end up in `$(pnpm atbb token create bot)`.
function updateConfig(config) {
  const [command] = process.argv.slice(2).filter((word) => word !== 'run')
  if (command !== 'atbb') return config
  // For the installation that a fresh clone starts with.
  process.env.npm_config_use_stderr = 'true'
  return { ...config, reporter: 'silent' }
}

module.exports = { hooks: { updateConfig } }
