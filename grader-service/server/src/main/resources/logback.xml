<configuration>
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <pattern>%d{yyyy-MM-dd'T'HH:mm:ssXXX} %level %logger{0}: %message%n</pattern>
    </encoder>
  </appender>
  <!-- What goes wrong in a migration is reported by the command. -->
  <logger name="org.flywaydb" level="off"/>
  <root level="warn">
    <appender-ref ref="stderr"/>
  </root>
</configuration>
