@echo off
rem Runs Otolith from a checkout, building it on first use. After changing the sources, run
rem "mvn -Dquick -DskipTests package" yourself.
setlocal
set "BUILT=%~dp0plugin\cli\target\otolith\otolith.cmd"
if not exist "%BUILT%" (
  echo Building Otolith; this takes a minute the first time. 1>&2
  call mvn -q -B -f "%~dp0pom.xml" -Dquick -Dmaven.test.skip -pl plugin/cli -am package 1>&2 || exit /b 1
)
call "%BUILT%" %*
exit /b %ERRORLEVEL%
