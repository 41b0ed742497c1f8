@echo off
rem Starts an installed Leaven with Java 21 or later, from JAVA_HOME or else the path.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
if not defined LEAVEN_CACHE set "LEAVEN_CACHE=%LOCALAPPDATA%\Leaven\cache"
for %%f in ("%~dp0plugins\org.leaven.launcher_*.jar") do set "launcher=%%f"
"%java%" -XX:+UseSerialGC -XX:-UsePerfData -XX:-DontCompileHugeMethods --enable-native-access=ALL-UNNAMED ^
  -XX:Tier4BackEdgeThreshold=400000 "-Dleaven.cache=%LEAVEN_CACHE%" %LEAVEN_OPTS% -jar "%launcher%" %*
exit /b %ERRORLEVEL%
