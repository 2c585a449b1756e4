package dev.lockstep.server;

import com.sun.security.auth.module.UnixSystem;
import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Point;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.ExpectedConditions;
import org.openqa.selenium.support.ui.WebDriverWait;

/** A real Chromium, worked by labels and captions as a person works it. */
final class Browser implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(3);
  private static final int BLOCK_THIRD_PARTY_COOKIES = 1;

  private final ChromeDriver driver;
  private final String url;

  Browser(String url, Path downloads) {
    this.url = url;
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(program("chromium"))
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--window-size=1280,2000")
            .setExperimentalOption(
                "prefs",
                Map.of(
                    "download.default_directory",
                    downloads.toString(),
                    "profile.cookie_controls_mode",
                    BLOCK_THIRD_PARTY_COOKIES));
    if (new UnixSystem().getUid() == 0) {
      options.addArguments("--no-sandbox");
    }
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(program("chromedriver"))
                .build(),
            options);
    driver.manage().timeouts().implicitlyWait(Duration.ofSeconds(30));
    driver.executeCdpCommand("Emulation.setTimezoneOverride", Map.of("timezoneId", "Asia/Tokyo"));
  }

  private static File program(String name) {
    return Programs.require(name).toFile();
  }

  Browser open(String address) {
    driver.get(URI.create(url).resolve(address).toString());
    return this;
  }

  Browser signIn(String username, String password) {
    driver.manage().deleteAllCookies();
    open("/login").type("Username", username).type("Password", password + Keys.ENTER);
    return see("Sign out");
  }

  /** Types into the field of a label. For a file field, the text is a path. */
  Browser type(String label, String text) {
    field(label).sendKeys(text);
    return this;
  }

  /** Types into a field whose label is not the only one of its name. */
  Browser fill(String selector, String text) {
    driver.findElement(By.cssSelector(selector)).sendKeys(text);
    return this;
  }

  /** Presses keys, wherever the focus is. */
  Browser press(String keys) {
    driver.switchTo().activeElement().sendKeys(keys);
    return this;
  }

  /** Drops a file or a folder on the top left corner of an element, as from a file manager. */
  Browser drop(Path file, String selector) {
    Point corner = driver.findElement(By.cssSelector(selector)).getLocation();
    Map<String, Object> data =
        Map.of("items", List.of(), "files", List.of(file.toString()), "dragOperationsMask", 1);
    for (String type : List.of("dragEnter", "dragOver", "drop")) {
      driver.executeCdpCommand(
          "Input.dispatchDragEvent",
          Map.of("type", type, "x", corner.x + 8, "y", corner.y + 8, "data", data));
    }
    return this;
  }

  /** Waits until a script's expression is true. */
  Browser until(String expression) {
    patiently(() -> Boolean.TRUE.equals(run("return " + expression)), expression);
    return this;
  }

  Browser enterFrame() {
    driver.switchTo().frame(0);
    return this;
  }

  /** Goes on in the window that has just opened, and closes this one. */
  Browser enterNewWindow() {
    new WebDriverWait(driver, PATIENCE).until(ExpectedConditions.numberOfWindowsToBe(2));
    driver.close();
    driver.switchTo().window(driver.getWindowHandles().iterator().next());
    return this;
  }

  /** For fields such as dates, in which keys mean different things in different locales. */
  Browser set(String label, String value) {
    driver.executeScript("arguments[0].value = arguments[1]", field(label), value);
    return this;
  }

  Browser tick(String label) {
    field(label).click();
    return this;
  }

  private WebElement field(String label) {
    return driver.findElement(
        By.xpath(
            "//label[starts-with(normalize-space(), \"%s\")]/*[self::input or self::select or self::textarea]"
                .formatted(label)));
  }

  /** Clicks the first link, button or summary whose caption holds a text. */
  Browser click(String caption) {
    By control =
        By.xpath(
            "//*[self::a or self::button or self::summary][contains(normalize-space(), \"%s\")]"
                .formatted(caption));
    patiently(
        () -> {
          driver.findElement(control).click();
          return true;
        },
        caption);
    return this;
  }

  Browser confirm() {
    new WebDriverWait(driver, PATIENCE).until(ExpectedConditions.alertIsPresent()).accept();
    return this;
  }

  Browser see(String text) {
    patiently(() -> text("body").contains(text), text);
    return this;
  }

  String text(String selector) {
    return driver.findElement(By.cssSelector(selector)).getText();
  }

  Object run(String script) {
    return driver.executeScript(script);
  }

  /** Script errors, and breaches of the content security policy. */
  List<String> errors() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .filter(entry -> entry.getLevel() == java.util.logging.Level.SEVERE)
        .map(LogEntry::getMessage)
        .filter(message -> !message.contains("422"))
        .toList();
  }

  /** A live region may be replaced between finding an element and using it. */
  private void patiently(BooleanSupplier done, String what) {
    new WebDriverWait(driver, PATIENCE, Duration.ofMillis(100))
        .ignoring(StaleElementReferenceException.class)
        .withMessage(() -> "\"" + what + "\" in: " + text("body"))
        .until(unused -> done.getAsBoolean());
  }

  @Override
  public void close() {
    driver.quit();
  }
}
