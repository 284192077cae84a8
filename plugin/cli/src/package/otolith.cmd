@echo off
rem Runs Otolith from its command-line package. Needs Java 17 or later. JAVA_OPTS adds JVM options.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:+UseParallelGC -Djava.awt.headless=true %JAVA_OPTS% -cp "%~dp0lib\*" org.otolith.cli.Main %*
exit /b %ERRORLEVEL%
