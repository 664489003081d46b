packages: [packages/*, apps/*]
verifyDepsBeforeRun: install
confirmModulesPurge: false # a reinstall would otherwise abort where there is no terminal
engineStrict: true
linkWorkspacePackages: true
ignoredBuiltDependencies: [msw, esbuild]
# The root lists the packages as file: dependencies, which is what makes a git URL installable with npm.
overrides:
  "@mortise/cache-loaders": workspace:*
  "@mortise/codegen": workspace:*
  "@mortise/contracts": workspace:*
  "@mortise/data-objects": workspace:*
  "@mortise/preview": workspace:*
  "@mortise/react": workspace:*
  "@mortise/server": workspace:*
  "@mortise/ui-lit": workspace:*
