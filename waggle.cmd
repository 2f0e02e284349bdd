@echo off
rem Builds what is out of date, then runs the command. It works from any folder.
setlocal
set "WAGGLE_ROOT=%~dp0"
set "APP=%~dp0editor\target\quick\app"

powershell -NoProfile -Command "Set-Location -LiteralPath $env:WAGGLE_ROOT; $stamp = Get-Item 'editor/target/quick/app/built' -ErrorAction Ignore; if (-not $stamp) { exit 1 }; $sources = @(Get-Item pom.xml, */pom.xml) + @(Get-ChildItem -Recurse levels/src/main, levels/packs, tooling/src/main, game/src/main, web/src/main, editor/src/main, editor/src/dist); if ($sources | Where-Object LastWriteTimeUtc -gt $stamp.LastWriteTimeUtc) { exit 1 }"
if not errorlevel 1 goto run

echo waggle: building; the first time takes a minute or two 1>&2
if not exist "%~dp0target" mkdir "%~dp0target"
type nul >"%~dp0target\started"
if exist "%APP%" rmdir /s /q "%APP%"
call mvn -B -f "%~dp0pom.xml" -Dquick -Dmaven.test.skip=true -pl editor -am package >"%~dp0target\build.log" 2>&1
if errorlevel 1 (
  echo waggle: the build failed; the whole log is in "%~dp0target\build.log" 1>&2
  rem After a double-click, the console would close before this is read.
  if "%~1"=="" pause
  exit /b 1
)
move /y "%~dp0target\started" "%APP%\built" >nul

:run
"%APP%\bin\waggle.cmd" %*
