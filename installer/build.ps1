# Builds the app image and an .msi in target\installer. It needs the WiX Toolset 3, and is untried. See docs/install.md.
$ErrorActionPreference = 'Stop'
Set-Location (Join-Path $PSScriptRoot '..')

function Assert-Success { if ($LASTEXITCODE -ne 0) { exit $LASTEXITCODE } }

.\mvnw.cmd --batch-mode --quiet package '-Dmaven.test.skip'
Assert-Success
$version = (java -jar target\curvedesk.jar --version).Split(' ')[1]
if (Test-Path target\installer) { Remove-Item -Recurse -Force target\installer }
New-Item -ItemType Directory target\installer\input | Out-Null
Copy-Item -Recurse target\curvedesk.jar, assets\licences.txt, samples target\installer\input

# jdk.crypto.mscapi, which exists only on Windows, reads the certificate store.
jpackage '@installer/image.args' --app-version $version --icon installer\curvedesk.ico --type app-image `
  --add-modules jdk.crypto.mscapi
Assert-Success
# The upgrade id must never change: by it a new release replaces the installed one.
# Uninstalling deletes the install folder, so it must not be the user's folder, %LOCALAPPDATA%\CurveDesk.
jpackage '@installer/package.args' --app-version $version --icon installer\curvedesk.ico --type msi `
  --app-image target\installer\CurveDesk --win-menu --win-shortcut --win-per-user-install `
  --install-dir 'Programs\CurveDesk' `
  --win-upgrade-uuid 6f1d3c52-8a47-4b0e-9d35-2c7be0a4f918
Assert-Success
