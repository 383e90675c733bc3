@echo off
rem Runs Thalweg: "thalweg gui [PROJECT]" opens the window, and anything else is the command line.
rem It reads THALWEG_MEMORY (such as 8g), THALWEG_PLUGINS, THALWEG_HOME and THALWEG_JAVA_OPTS.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
rem Wine expands no wildcard within quotes.
set "PLUGINS=%~dp0plugins"
pushd "%PLUGINS%"
for %%j in (org.eclipse.equinox.launcher_*.jar) do set "LAUNCHER=%PLUGINS%\%%j"
for %%j in (org.thalweg.cli_*.jar) do set "CLI=%PLUGINS%\%%j"
popd
rem The exit code names the cache of this installation and this Java. A low one names none.
set "MAIN=org.thalweg.cli.internal.launch"
set "KEY="
"%JAVA%" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -cp "%CLI%" %MAIN%.CacheKey "%~dp0." >nul 2>&1
if errorlevel 1000000 set "KEY=%ERRORLEVEL%"
if defined KEY goto found
"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo error: Java was not found; install Java 17 or later 1>&2
  exit /b 1
)
:found
set "MEMORY=-XX:MaxRAMPercentage=75"
if defined THALWEG_MEMORY set "MEMORY=-Xmx%THALWEG_MEMORY: =%"
if /i "%MEMORY:~-1%"=="b" set "MEMORY=%MEMORY:~0,-1%"
if not defined THALWEG_MEMORY goto sized
"%JAVA%" %MEMORY% -version >nul 2>&1
if errorlevel 1 (
  echo error: THALWEG_MEMORY is '%THALWEG_MEMORY%'; give a size such as 800m or 8g 1>&2
  exit /b 2
)
:sized
rem A backslash before a closing quote would escape it.
if defined THALWEG_PLUGINS set "THALWEG_PLUGINS=%THALWEG_PLUGINS:\=/%"
if not defined THALWEG_HOME set "THALWEG_HOME=%USERPROFILE%\.thalweg"
set OPTIONS=%MEMORY% "-Dthalweg.indexes=%THALWEG_HOME%\indexes" -Djava.awt.headless=true "-Dthalweg.plugins=%THALWEG_PLUGINS%" %THALWEG_JAVA_OPTS%

if "%~1"=="gui" if not "%~2"=="--help" goto gui
rem Without further bundles, the command line needs no Equinox. The first start makes a cache for that.
if not defined KEY goto equinox
if defined THALWEG_PLUGINS goto equinox
set "CACHE=%THALWEG_HOME%\start\%KEY%"
set "BUNDLES=%~dp0configuration\org.eclipse.equinox.simpleconfigurator\bundles.info"
if not exist "%CACHE%" "%JAVA%" -cp "%PLUGINS%\*" %MAIN%.StartCache "%CACHE%" "%BUNDLES%" <nul >nul 2>&1
if not exist "%CACHE%\services" goto equinox
"%JAVA%" -XX:+UseSerialGC -Xms32m -XX:-UsePerfData "@%CACHE%\options" %OPTIONS% %MAIN%.Main %*
exit /b %ERRORLEVEL%

:equinox
"%JAVA%" -XX:+UseSerialGC %OPTIONS% -jar "%LAUNCHER%" -data @none -application org.thalweg.host.cli %*
exit /b %ERRORLEVEL%

:gui
set "PROJECT=%~2"
if defined PROJECT set "PROJECT=%PROJECT:\=/%"
:restart
"%JAVA%" %OPTIONS% "-Dthalweg.home=%THALWEG_HOME:\=/%" "-Dthalweg.project=%PROJECT%" -jar "%LAUNCHER%" -data @noDefault
set "CODE=%ERRORLEVEL%"
set "PROJECT="
if %CODE%==23 goto restart
if %CODE%==24 goto restart
exit /b %CODE%
